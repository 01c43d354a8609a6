package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/** HOCOMOCO and Cluster-Buster, which look alike: an optional {@code >ID name}, and A, C, G and T for each position. */
public final class PcmFormat implements MotifFormat {
    @Override
    public String name() {
        return "pcm";
    }

    @Override
    public String description() {
        return "a bare row for each position: HOCOMOCO .pcm and .pwm, and Cluster-Buster";
    }

    @Override
    public Recognition recognises(TextFile file) {
        return Shape.of(file) == Shape.POSITION_ROWS ? Recognition.PLAUSIBLE : Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        Letters bases = Letters.of(Alphabet.DNA);
        List<MotifSource> matrices = new ArrayList<>();
        for (Block block : Block.split(Line.allOf(file))) {
            matrices.add(bases.matrix(
                    block.id(file),
                    block.name(),
                    block.positions(bases),
                    block.first().location()));
        }
        return matrices;
    }
}
