package org.motifex.plugins.dinucleotide;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifFormat;
import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {

    private static final String COUNTS =
            ">m\n" + "9 1 0 2 3 1 0 4 1 1 7 0 2 5 1 3\n0 2 9 4 1 3 3 1 0 0 1 7 6 1 2 0\n".repeat(3);

    @Override
    protected List<String> samples(Plugin plugin) {
        if (plugin instanceof MotifFormat) {
            return List.of(COUNTS, COUNTS.replace("9", "-1.5"));
        }
        return plugin instanceof MotifClass ? List.of("dinucleotide any.dpcm min=0") : List.of();
    }

    @Override
    protected List<String> files() {
        return List.of(COUNTS);
    }
}
