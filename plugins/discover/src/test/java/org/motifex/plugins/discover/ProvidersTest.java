package org.motifex.plugins.discover;

import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {}
