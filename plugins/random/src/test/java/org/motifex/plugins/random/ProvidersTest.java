package org.motifex.plugins.random;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
