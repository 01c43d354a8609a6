package org.motifex.plugins.differential;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
