package org.motifex.plugins.stats;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
