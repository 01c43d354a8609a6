package org.motifex.plugins.enrich;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
