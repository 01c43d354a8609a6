package org.motifex.plugins.variants;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
