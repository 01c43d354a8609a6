package org.motifex.plugins.build;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
