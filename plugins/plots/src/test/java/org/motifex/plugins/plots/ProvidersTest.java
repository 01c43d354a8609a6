package org.motifex.plugins.plots;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
