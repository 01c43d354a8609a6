package org.motifex.plugins.compare;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
