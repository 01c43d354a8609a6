package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.sequence.Alphabet;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

class BuildCommandTest {
    private static final Path TATA = TestData.file("motifs/tata.occ");
    private static final String SITES = ">a\nTATAAT\n>b\nTATGAT\n>c\nTACAAT\n>d\nGATAAC\n";

    @TempDir
    Path folder;

    private static Run build(Object input, String options) {
        return Run.of(Stream.concat(Stream.of("build", input), Stream.of(options.split(" ", -1)))
                .toArray());
    }

    /** The numbers of each row of the NMksite table that a build writes. */
    private static List<double[]> rows(Object input, String options) {
        return build(input, options + " --format nmksite")
                .results()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Stream.of(line.split(" ?(\\d+:)?[A-Z] ", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void claveriesOccurrenceTableGivesTheWeightsOfFigure1C() {
        String options = "--weights constant --pseudocount auto --mean-n";
        List<double[]> rows = rows(TATA, options);
        Map.of(
                        0, new double[] {-1.79, 0.31, 1.13, -1.79, -0.53},
                        1, new double[] {-1.79, -1.79, -1.79, 1.65, -0.93},
                        5, new double[] {1.41, -1.79, -1.79, -0.39, -0.64},
                        7, new double[] {0.77, -1.79, 0.77, -1.79, -0.51})
                .forEach((position, printed) -> assertThat(rows.get(position)).containsExactly(printed, within(0.006)));
        // The paper has 17.46.
        assertThat(build(TATA, options + " --format nmksite").err()).contains(" to 17.459");
    }

    @Test
    void hertzsLexaMatrixHas22Point125Bits() {
        assertThat(Run.of("build", Run.LEXA).err()).contains("information 22.125 bits");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--format jaspar",
                "--format meme",
                "--format staden",
                "--symmetrise",
                "--weights staden --format transfac",
                "--weights raw --format nmksite",
                "--weights substitution --mask 2-3 --min-weight 1 --background A=.4,C=.1,G=.2,T=.3"
            })
    void aScanOfTheBuiltFileGivesTheReportedScores(String options) {
        Path sites = Run.file(folder, "box.fa", SITES);
        Run built = build(sites, options);
        Path matrix = Run.file(folder, "built", built.results());
        List<Double> scores =
                Run.of("scan", "-m", matrix, "--strand", "+", "-p", "1", sites).numbers("score");
        double mean = scores.stream().mapToDouble(score -> score / 4).sum();
        double deviation = Math.sqrt(scores.stream()
                .mapToDouble(score -> (score - mean) * (score - mean) / 3)
                .sum());
        Matcher report = Pattern.compile("4 sites score (\\S+) to (\\S+), mean (\\S+), standard deviation (\\S+)")
                .matcher(built.err());
        assertThat(report.find()).as(built.err()).isTrue();
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToDouble(i -> Double.parseDouble(report.group(i)))
                        .toArray())
                .containsExactly(
                        new double[] {Collections.min(scores), Collections.max(scores), mean, deviation},
                        within(0.0006));
    }

    @Test
    void theWeightOfNIsUsedInScans() {
        Path sites = Run.file(folder, "box.txt", "AC\nAC\nAG\nAC\n");
        Path matrix = Run.file(
                folder,
                "built",
                build(sites, "--weights raw --mean-n --format nmksite").results());
        Path sequence = Run.file(folder, "n.fa", ">s\nNCAR\n");
        assertThat(Run.of("scan", "-m", matrix, "--strand", "+", "--score", "4", sequence)
                        .numbers("score"))
                .containsExactly(4.0, 5.0);
        assertThat(Run.of("scan", "-m", sites, "--strand", "+", "-p", "1", sequence)
                        .column("match"))
                .containsExactly("CA");
    }

    @Test
    void schemesAndFiltersFollowTheirDefinitions() {
        Path counts = Run.file(folder, "counts", "1:A 3\n2:C 2 T 1\n");
        // Of a pseudocount of 1 in a total of 4, G gets 1/2, and C and T 1/4 each.
        String substitution = "--weights substitution --pseudocount 1";
        assertThat(rows(counts, substitution).get(0)).containsExactly(1.585, -2, -1, -2);
        assertThat(rows(counts, substitution + " --min-weight 1.5").get(0)).containsExactly(1.585, -2, 0, -2);
        assertThat(rows(counts, substitution + " --no-negative").get(0)).containsExactly(1.585, 0, 0, 0);
        assertThat(rows(counts, "--weights staden").get(0)).containsExactly(-0.56, -1.946, -1.946, -1.946);
        assertThat(rows(counts, "--weights raw --symmetrise --mask 2"))
                .containsExactly(new double[] {4, 0, 2, 0}, new double[4]);
        Path rates = Run.file(folder, "rates", "T G C A\nC 1 1 1 1\nA 4 2 2 -\nG 1 1 1 1\nT 1 1 1 1\n");
        assertThat(rows(counts, "--pseudocount 1 --substitutions " + rates).get(0))
                .containsExactly(1.585, -2, -2, -1);
    }

    @Test
    void proteinPseudocountsFollowBlosum62() {
        double[] weights =
                rows(Run.file(folder, "p", "I\nI\n"), "--weights substitution").get(0);
        // I scores 3 against V and -4 against G, in half bits.
        assertThat(weights[Alphabet.PROTEIN.code('V')] - weights[Alphabet.PROTEIN.code('G')])
                .isCloseTo(3.5, within(0.0011));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --weights hertz --format meme    | 1 | meme cannot hold weights
            --weights raw                    | 1 | none is negative
            --mean-n --format transfac       | 1 | ambiguous letters
            --mask 14                        | 1 | 13 positions
            --alphabet protein               | 1 | is for DNA
            --mask 3-1                       | 2 | such as 1,7-14
            --format sites                   | 2 | only read
            --weights staden --pseudocount 1 | 2 | no use for --pseudocount
            """)
    void whatCannotBeDoneIsRefusedInOneLine(String options, int status, String cause) {
        build(TATA, options).assertRefused(status, cause);
    }
}
