package org.motifex.plugins.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.api.InputException;
import org.motifex.api.discovery.Finding;
import org.motifex.api.discovery.Site;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.testing.PlainContext;
import org.motifex.testing.PlainDiscoveryContext;
import org.motifex.toolkit.ReducedAlphabet;

class ConsensusWordsTest {
    private static final Background UNIFORM = Background.uniform(Alphabet.DNA);
    private static final List<Strand> BOTH = List.of(Strand.FORWARD, Strand.REVERSE);

    private static List<Finding> find(
            Background background, List<Strand> strands, List<String> sequences, String options) {
        PlainContext run = PlainContext.of(background, 0);
        for (String option : options.split(" ", -1)) {
            run = run.with(option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
        }
        return new ConsensusWords()
                .discover(PlainDiscoveryContext.of(run, strands, sequences))
                .findings();
    }

    private static String random(Background background, int length, Random random) {
        byte[] codes = new byte[length];
        background.sample(random, codes);
        return background.alphabet().decode(codes, 0, length);
    }

    @Test
    void randomSequencesAreSeldomSignificant() {
        Background skewed =
                Background.markov(Alphabet.DNA, 1, new double[] {9, 2, 2, 4, 3, 2, 1, 3, 3, 2, 2, 2, 4, 2, 2, 9});
        Random random = new Random(7);
        for (String options : List.of(
                "top=1",
                "window=10",
                "either-strand=yes deletions=1",
                "window=8 align-on=best",
                "window=8 mismatches=2 distance-weights=1,0.137,0.02",
                "window=6 neighbourhoods=1m,1i,1m1d distance-weights=1,1,0.5,0.1",
                "letters=purine-pyrimidine")) {
            long significant = IntStream.range(0, 100)
                    .mapToObj(set -> Stream.generate(() -> random(skewed, 20 + random.nextInt(10), random))
                            .limit(20)
                            .toList())
                    .map(set -> find(skewed, BOTH, set, "width=4 top=2 " + options))
                    .filter(found -> found.get(found.size() - 1).pValue().isAtMost(0.05))
                    .count();

            assertThat(significant).as(options).isLessThanOrEqualTo(5);
        }
    }

    @Test
    void realigningRevealsAWordAtAFixedDistanceOnEitherStrand() {
        Random random = new Random(3);
        List<String> sequences = IntStream.range(0, 20)
                .mapToObj(index -> random(UNIFORM, random.nextInt(40), random)
                        + (index % 2 == 0
                                ? "GATTACAG" + random(UNIFORM, 5, random) + "CCGTA"
                                : "TACGG" + random(UNIFORM, 5, random) + "CTGTAATC"))
                .toList();

        List<Finding> found = find(
                UNIFORM,
                BOTH,
                sequences,
                "width=5 mismatches=0 window=5 align-on=GATTACAG align-window=99 either-strand=yes top=2");

        assertThat(found).extracting(Finding::consensus).containsExactly("GATTACAG", "CCGTA");
        assertThat(found).extracting(Finding::score).containsExactly(20.0, 20.0);
    }

    @Test
    void theReverseStrandIsReadFromItsOwnStartAndItsSitesAreForward() {
        Finding found = find(UNIFORM, List.of(Strand.REVERSE), List.of("CCATTATAG", "GGGGATTATAC"), "window=6")
                .get(0);

        assertThat(found.consensus()).isEqualTo("TATAAT");
        assertThat(found.extras()).startsWith("2", "2");
        assertThat(found.sites()).extracting(Site::start).containsExactly(3, 5);
    }

    @Test
    void gappedSitesAreAlignedInTheMatrix() {
        Finding found = find(
                        UNIFORM,
                        BOTH,
                        List.of("GACTCA", "GACGTCA", "GATCA"),
                        "word=GACTCA mismatches=0 insertions=1 deletions=1")
                .get(0);

        assertThat(found.score()).isCloseTo(16.0 / 6, within(1e-12));
        assertThat(found.matrix().column(2)).containsExactly(0.25, 2.25, 0.25, 0.25);
        assertThat(found.matrix().column(3)).containsExactly(0, 0, 0, 3);
    }

    @Test
    void anOccurrenceCountsInTheFirstNeighbourhoodThatHoldsIt() {
        // Exact, a mismatch, a mismatch with an insertion, and two mismatches, which no neighbourhood holds.
        List<String> sequences = List.of("GACTCAGG", "GACTGAGG", "GTCTCTAGG", "CACTCACG");
        String options = "word=GACTCAGG neighbourhoods=1m,1m1i";

        Finding found = find(UNIFORM, BOTH, sequences, options).get(0);

        assertThat(found.sites()).flatExtracting(Site::extras).containsExactly("0", "1", "2");
        assertThat(found.score()).isEqualTo((8 + 7 + 6) / 8.0);
        assertThat(find(UNIFORM, BOTH, sequences, options + " distance-weights=1,0.5,0.125"))
                .extracting(Finding::score)
                .containsExactly(1.625);
    }

    @Test
    void thePValueOfChosenWeightsIsTheShareOfAllInputsThatScoreAsMuch() {
        String options = "word=ACG top=1 neighbourhoods=1d,1m1d distance-weights=1,0.3,0.1";
        // A line scores by its best stretch: 0.3 for AC, AG or CG, and 0.1 for a pair with one letter of one of those.
        double[] scores = IntStream.range(0, 64)
                .mapToObj(number -> Alphabet.DNA.decode(ReducedAlphabet.digits(number, 4, 3), 0, 3))
                .mapToDouble(line -> line.equals("ACG")
                        ? 1
                        : line.matches(".*(AC|AG|CG).*") ? 0.3 : line.matches(".*([AC].|.[CG]).*") ? 0.1 : 0)
                .toArray();
        long asHigh = IntStream.range(0, 64 * 64)
                .filter(pair -> scores[pair / 64] + scores[pair % 64] > 0.39)
                .count();

        Finding found = find(UNIFORM, BOTH, List.of("TAC", "TAT"), options).get(0);

        assertThat(found.score()).isCloseTo(0.4, within(1e-12));
        assertThat(found.pValue().doubleValue()).isCloseTo(asHigh / 4096.0, within(1e-9));
    }

    @Test
    void subwordsOfAKnownProteinCompete() {
        List<Finding> found = find(
                Background.uniform(Alphabet.PROTEIN),
                List.of(Strand.NONE),
                List.of("AAAAWKDEL", "AAAAXKDEL"),
                "word=MSKDELW width=4");

        assertThat(found).extracting(Finding::consensus).containsExactly("KDEL");
    }

    @Test
    void aHeavySequenceOutvotesTwoLightOnes(@TempDir Path folder) throws IOException {
        List<String> sequences = List.of("AAAA", "AAAA", "CCCC");
        Path file = Files.writeString(folder.resolve("weights"), "# strengths\ns3 2.5\n");

        assertThat(find(UNIFORM, BOTH, sequences, "width=4 mismatches=0 sequence-weights=" + file))
                .extracting(Finding::score)
                .containsExactly(2.5, 2.0);
        Files.writeString(file, "s1 1\ns9 2\n");
        assertThatThrownBy(() -> find(UNIFORM, BOTH, sequences, "sequence-weights=" + file))
                .hasMessageContaining("weights:2: no sequence is called s9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "width=20|lower --width",
                "window=5|cannot hold",
                "mismatches=6|leave nothing",
                "letters=R=AG,Y=C|T in no class",
                "letters=R=AG,Y=ACT|A twice",
                "letters=odd|no --letters called",
                "word=TANT|no word in these letters",
                "distance-weights=1,0.5|give 3",
                "distance-weights=0.5,1,0|never rising",
                "distance-weights=0,0,0|not all 0",
                "neighbourhoods=1m,x|such as 1m",
                "neighbourhoods=0m|at least one edit",
                "neighbourhoods=2m,1m|nearest first",
                "neighbourhoods=2m,1i|would score more",
                "neighbourhoods=4m2i|leave nothing",
                "neighbourhoods=1m mismatches=1|sets the edits itself",
                "words-per-window=0|all or a whole number",
                "align-on=best|both --align-on and --window"
            })
    void settingsThatCannotWorkAreRefused(String options, String message) {
        assertThatThrownBy(() -> find(UNIFORM, BOTH, List.of("ACGTACGT"), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
