package org.motifex.plugins.stringmotifs;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.motif.MotifFormat;
import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {

    @Override
    protected List<String> samples(Plugin plugin) {
        return plugin instanceof MotifFormat
                ? List.of(
                        ">box\nTATAAT\n>site\nGAATTC\n",
                        ">p <mismatch=1>\n[AT]{C}N(2)G\n",
                        "GAATTC\nTATA\n",
                        "EcoRI\tG^AATTC\nBsaI\tGGTCTC(1/5)\n",
                        "<1>EcoRI\n<2>\n<3>G^AATTC\n")
                : List.of();
    }
}
