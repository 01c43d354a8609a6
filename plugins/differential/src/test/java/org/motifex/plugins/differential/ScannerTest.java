package org.motifex.plugins.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.motifex.api.model.Columns;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;

class ScannerTest {

    @Property(seed = "1", tries = 500)
    void findsWhatScoringEveryWindowFinds(@ForAll Alphabet alphabet, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Columns columns = Columns.ofDefinite(alphabet, random.nextInt(1, 32), (i, code) -> random.nextInt(-9, 9));
        List<Strand> strands = alphabet.isNucleotide()
                ? List.of(Sets.BOTH, List.of(Strand.FORWARD), List.of(Strand.REVERSE))
                        .get(random.nextInt(3))
                : List.of(Strand.NONE);
        byte[] codes = new byte[random.nextInt(700)];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) random.nextInt(random.nextInt(200) == 0 ? alphabet.separator() : alphabet.size());
        }
        List<Match> expected = new ArrayList<>();
        for (int start = 0; start + columns.width() <= codes.length; start++) {
            int forward = !strands.equals(List.of(Strand.REVERSE)) ? columns.score(codes, start) : 0;
            int reverse = strands.contains(Strand.REVERSE)
                    ? columns.reverseComplement().score(codes, start)
                    : 0;
            if (Math.max(forward, reverse) > 0) {
                expected.add(new Match(start, start + columns.width(), reverse > forward, Math.max(forward, reverse)));
            }
        }
        Scanner scanner = new Scanner(columns, strands);
        Records records =
                new Records(alphabet, List.of(Chunk.of(alphabet, "ACGNA"), Chunk.of(alphabet, codes, 0, codes.length)));
        Match[] best = new Match[2];
        scanner.best(records, 1, 2, best);

        assertThat(scanner.all(records, 1, 1)).isEqualTo(expected);
        assertThat(best[1])
                .isEqualTo(expected.stream()
                        .max(Comparator.comparingInt(Match::score))
                        .orElse(null));
        assertThat(scanner.all(new Records(alphabet, scanner.erase(records, 1, 0)), 1, 1))
                .isEmpty();
    }
}
