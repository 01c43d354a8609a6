package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/**
 * HOCOMOCO, Cluster-Buster and ENCODE, which look alike: an optional {@code >ID name}, and A, C, G and T for each
 * position. ENCODE starts each row with its consensus letter.
 */
public final class PcmFormat implements MotifFormat {
    @Override
    public String name() {
        return "pcm";
    }

    @Override
    public String description() {
        return "a row for each position: HOCOMOCO .pcm and .pwm, Cluster-Buster and ENCODE";
    }

    @Override
    public Recognition recognises(TextFile file) {
        return Shape.of(file) == Shape.POSITION_ROWS ? Recognition.PLAUSIBLE : Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<MotifSource> matrices = new ArrayList<>();
        for (Block block : Block.filled(file, notes)) {
            matrices.add(block.matrix(block.id(file), block.name(), Letters.Label.NONE, notes));
        }
        return matrices;
    }
}
