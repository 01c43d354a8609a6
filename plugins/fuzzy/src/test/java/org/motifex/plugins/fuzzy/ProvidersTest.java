package org.motifex.plugins.fuzzy;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.motif.MotifClass;
import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {

    @Override
    protected List<String> samples(Plugin plugin) {
        return plugin instanceof MotifClass
                ? List.of("fuzzy ACRTA edits=2 all-ends=yes", "fuzzy AAAAC mismatches=1 deletions=1")
                : List.of();
    }
}
