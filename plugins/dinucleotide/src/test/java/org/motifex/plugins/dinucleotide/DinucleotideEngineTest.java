package org.motifex.plugins.dinucleotide;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.search.SearchEngine;
import org.motifex.testing.junit.SearchEngineContract;

class DinucleotideEngineTest extends SearchEngineContract {

    @Override
    protected SearchEngine plugin() {
        return new DinucleotideEngine();
    }

    @Override
    protected List<Plugin> companions() {
        return List.of(new StackingClass());
    }
}
