package org.motifex.toolkit.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.motifex.api.Probability;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

class TopHitsTest {
    private static final Motif MOTIF =
            new Motif("m", "m", Columns.ofDefinite(Alphabet.DNA, 1, (position, code) -> 0), Cutoff.NONE);

    @Property(seed = "6", tries = 300)
    void keepsTheHeadOfAStableSort(
            @ForAll @Size(max = 60) List<@IntRange(max = 8) Integer> surprises,
            @ForAll @IntRange(min = 1, max = 30) int capacity) {
        List<Hit> hits = IntStream.range(0, surprises.size())
                .mapToObj(start -> new Hit(
                        new SequenceRecord(0, "s"),
                        start,
                        start,
                        Strand.FORWARD,
                        MOTIF,
                        0,
                        Probability.scaled(1, -400 * surprises.get(start)),
                        "A",
                        List.of(),
                        List.of()))
                .toList();
        TopHits top = new TopHits(capacity);
        hits.forEach(top);

        assertThat(top.hits())
                .isEqualTo(hits.stream()
                        .sorted(Comparator.comparing(Hit::pValue))
                        .limit(capacity)
                        .toList());
    }
}
