package org.motifex.plugins.background;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
