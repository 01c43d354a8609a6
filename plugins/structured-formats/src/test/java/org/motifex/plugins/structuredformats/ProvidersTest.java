package org.motifex.plugins.structuredformats;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {
    @Override
    protected List<String> samples(Plugin plugin) {
        return List.of(
                plugin instanceof MemeXmlFormat
                        ? "<STREME><motifs>\n<motif id='m'>\n<pos A='0.5' C='0.5' G='0'"
                                + " T='0'/>\n</motif></motifs></STREME>\n"
                        : "{\"matrix_id\": \"m\",\n\"pfm\": {\"A\": [1, 2], \"C\": [3, 0], \"G\":"
                                + " [0, 2], \"T\": [0, 0]}}\n");
    }
}
