package org.motifex.toolkit.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.plot.Profile;

class TargetsTest {
    private static final List<Strand> BOTH = List.of(Strand.FORWARD, Strand.REVERSE);

    @Property(tries = 200, seed = "1")
    void pValuesAgreeWithListingEveryDrawAtEveryOffset(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] columns = new int[1 + random.nextInt(6)][];
        Arrays.setAll(columns, column -> random.ints(3, -16, 17).toArray());
        int[] widths = random.ints(4, 1, 9).sorted().toArray();
        int[] scores = random.ints(4, -10, 1).toArray();
        // The first column alone can reach any of these scores, as a best score can always be reached.
        Arrays.setAll(
                scores,
                target -> scores[target] + Arrays.stream(columns[0]).max().orElseThrow());
        int strands = 1 + random.nextInt(2);
        NullDistribution distribution = new NullDistribution(columns.length);
        Arrays.stream(columns).forEach(distribution::addColumn);

        Probability[] pValues = distribution.pValues(widths, scores, strands);

        for (int target = 0; target < widths.length; target++) {
            double never = 1;
            for (int start = 1 - widths[target]; start < columns.length; start++) {
                int to = Math.min(columns.length, start + widths[target]);
                never *= Math.pow(1 - tail(columns, Math.max(0, start), to, scores[target]), strands);
            }
            assertThat(pValues[target].doubleValue()).isCloseTo(1 - never, within(1e-12));
        }
    }

    @Test
    void pValuesBelowTheRangeOfDoublesAreRight() {
        int[] oneInAThousand = new int[1000];
        oneInAThousand[0] = 1;
        NullDistribution distribution = new NullDistribution(200);
        IntStream.range(0, 200).forEach(column -> distribution.addColumn(oneInAThousand));

        Probability[] pValues = distribution.pValues(new int[] {150, 200, 204}, new int[] {150, 199, 200}, 2);

        assertThat(pValues[2].log10()).isCloseTo(-600 + Math.log10(2 * 5), within(1e-9));
        assertThat(pValues[0].log10()).isCloseTo(-450 + Math.log10(2 * 51), within(1e-9));
        assertThat(pValues[1].log10()).isCloseTo(-597 + Math.log10(2 * (200 * 0.999 + 0.001 + 2)), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"DNA", "PROTEIN"})
    void unrelatedMotifsGetCalibratedPValues(Alphabet alphabet) {
        Random random = new Random(1);
        List<Comparand> known =
                Stream.generate(() -> random(alphabet, random)).limit(300).toList();
        Targets targets = new Targets(known, alphabet.isNucleotide() ? BOTH : List.of(Strand.FORWARD));

        List<Match> matches = Stream.generate(() -> random(alphabet, random))
                .limit(100)
                .flatMap(query -> targets.matches(query, 1, 1).stream())
                .toList();

        assertThat(matches).hasSize(30_000);
        for (double level : List.of(0.5, 0.1, 0.01, 0.002)) {
            double expected = level * matches.size();
            double found = (double) matches.stream()
                    .filter(match -> match.pValue().isAtMost(level))
                    .count();
            assertThat(found).isBetween(0.6 * expected, 1.05 * expected + 3 * Math.sqrt(expected));
        }
    }

    @Test
    void qValuesAreThoseOfBenjaminiAndHochberg() {
        Random random = new Random(2);
        List<Comparand> known =
                Stream.generate(() -> random(Alphabet.DNA, random)).limit(40).toList();
        Targets targets = new Targets(known, BOTH);

        List<Match> all = targets.matches(known.get(7), 1, 1);

        assertThat(all).isSortedAccordingTo(Comparator.comparing(Match::pValue));
        for (int index = 0; index < 40; index++) {
            double plain = IntStream.range(index, 40)
                    .mapToDouble(later -> all.get(later).pValue().doubleValue() * 40 / (later + 1))
                    .min()
                    .orElseThrow();
            assertThat(all.get(index).qValue().doubleValue()).isCloseTo(plain, within(1e-12 * plain));
        }
        assertThat(targets.matches(known.get(7), 1, 0.01))
                .extracting(Match::target)
                .containsExactly(known.get(7));
    }

    private static double tail(int[][] columns, int from, int to, int score) {
        if (from == to) {
            return score <= 0 ? 1 : 0;
        }
        return Arrays.stream(columns[from])
                .mapToDouble(drawn -> tail(columns, from + 1, to, score - drawn))
                .average()
                .orElseThrow();
    }

    /** A motif of independent columns, from flat to sharp. */
    @Property(tries = 100, seed = "1")
    void theBestMatchIsTheFirstOfAll(@ForAll long seed) {
        Random random = new Random(seed);
        Targets targets = new Targets(
                Stream.generate(() -> random(Alphabet.DNA, random)).limit(20).toList(), BOTH);
        Comparand query = random(Alphabet.DNA, random);

        assertThat(targets.best(query)).isEqualTo(targets.matches(query, 1, 1).get(0));
    }

    private static Comparand random(Alphabet alphabet, Random random) {
        int[] spreads = random.ints(6 + random.nextInt(12), 500, 20_000).toArray();
        Columns columns = Columns.of(alphabet, spreads.length, (position, code) -> -random.nextInt(spreads[position]));
        return new Comparand(
                new Motif("random", "random", columns, Cutoff.NONE),
                Profile.of("random", columns, Background.uniform(alphabet)));
    }
}
