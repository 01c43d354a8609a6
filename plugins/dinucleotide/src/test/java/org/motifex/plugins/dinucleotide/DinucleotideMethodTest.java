package org.motifex.plugins.dinucleotide;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.testing.junit.SignificanceMethodContract;

class DinucleotideMethodTest extends SignificanceMethodContract {

    @Override
    protected SignificanceMethod plugin() {
        return new DinucleotideMethod();
    }

    @Override
    protected List<Plugin> companions() {
        return List.of(new StackingClass());
    }
}
