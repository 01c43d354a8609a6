package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/**
 * HOMER: a header with a consensus, a name and a threshold, and the probabilities of A, C, G and T at each position.
 */
public final class HomerFormat implements MotifFormat {
    @Override
    public String name() {
        return "homer";
    }

    @Override
    public String description() {
        return "HOMER motif files, without their detection thresholds";
    }

    @Override
    public Recognition recognises(TextFile file) {
        return Shape.of(file) == Shape.HOMER ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {

        List<MotifSource> matrices = new ArrayList<>();
        for (Block block : Block.filled(file, notes)) {
            HomerHeader header = HomerHeader.of(block)
                    .orElseThrow(() -> block.first()
                            .error("this is no HOMER header", "give '>' and a consensus, a name and a threshold"));
            matrices.add(block.matrix(header.id(), header.name(), Letters.Label.PROBABILITIES, notes));
        }
        // A threshold holds only for ln(p / 0.25), whereas the run chooses the background and the pseudocount.
        notes.accept("HOMER's detection thresholds are on its own scale and are not used; the run's cut-off applies");
        return matrices;
    }
}
