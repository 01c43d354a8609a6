package org.motifex.bench.kernels;

import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.host.internal.plugin.PluginKind;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Weight matrices of one width, at a p-value of 1e-4. Two go to the lane or vector kernel, and a hundred to seeds. */
@SuppressWarnings("NullAway.Init")
public class ColumnEngines extends ScanKernel {
    @Param({"2", "100"})
    int matrices;

    @Param({"portable", "vector"})
    String engine;

    @Param({"8", "14", "24"})
    int width;

    /** Builds the engine's tables. */
    @Setup
    public void prepare() {
        List<Motif> motifs =
                Stream.generate(() -> matrix(width)).limit(matrices).toList();
        prepare(plugins.named(PluginKind.ENGINE, engine).plugin(), Alphabet.DNA, motifs);
    }
}
