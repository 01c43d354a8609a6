package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

/** The results of Hertz, Hartzell and Stormo 1990 on their own promoters, and CTCF in ChIP-seq peaks. */
@EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
class ConsensusTest {
    /** Sequence, start, score and the scores of the halves. */
    private static final List<String> TABLE_III = List.of(
            "cloacin-df13 97 30.5 14.3 16.2",
            "colicin-e1 97 22.7 13.7 8.9",
            "colicin-e1 112 19.6 6.5 13.1",
            "colicin-ia 99 22.2 16.2 6.0",
            "colicin-ib 99 22.2 16.2 6.0",
            "reca 71 24.2 12.2 12.0",
            "recn 71 26.8 16.2 10.6",
            "recn 93 20.6 10.6 10.0",
            "recn 111 19.1 9.1 10.1",
            "sula 85 23.8 13.1 10.7",
            "umu-operon 91 29.2 16.2 13.0",
            "uvra 60 21.5 16.2 5.3",
            "uvrb 71 24.5 12.2 12.4",
            "uvrd 102 22.0 12.5 9.5",
            "colicin-a 34 23.3 16.2 7.2",
            "colicin-a 48 21.0 5.7 15.3",
            "lexA 55 20.9 13.7 7.2",
            "lexA 76 21.7 15.3 6.4",
            "muc-operon 49 27.7 13.9 13.8");

    @TempDir
    Path folder;

    private static Run discover(Path sequences, String options, Object... more) {
        return Run.of(
                Stream.of(("discover --method consensus " + options).split(" ", -1), more, new Object[] {sequences})
                        .flatMap(Arrays::stream)
                        .toArray());
    }

    private static Path promoters() {
        return TestData.external("sequences/lexa-promoters.fa");
    }

    private Path firstEleven(String before) throws IOException {
        String all = Files.readString(promoters());
        return Run.file(folder, "eleven.fa", before + all.substring(0, all.indexOf(">colicin-a")));
    }

    @ParameterizedTest
    @CsvSource({"--width 20,27.161", "--width 22,28.233", "--width 22 --orders 5,28.426"})
    void findsLexA(String options, double bits) throws IOException {
        Run run = discover(firstEleven(""), options);
        assertThat(run.numbers("score")).containsExactly(bits);
        assertThat(run.column("consensus").get(0)).containsPattern("CTG.{10}CAG");
        assertThat(run.numbers("p_value").get(0)).isLessThan(1e-20);
    }

    @Test
    void spellsTheLexABoxAtWidthTwenty() throws IOException {
        assertThat(discover(firstEleven(""), "--width 20").column("consensus"))
                .containsAnyOf("TACTGTATATAAATACAGTT", "AACTGTATTTATATACAGTA");
    }

    @Test
    void theResultDependsOnTheOrder() throws IOException {
        Path eleven = firstEleven("");
        assertThat(IntStream.rangeClosed(1, 12)
                        .mapToObj(seed -> discover(eleven, "--width 22 --orders 1 --seed " + seed)))
                .flatExtracting(run -> run.numbers("score"))
                .contains(28.233, 28.373, 28.426);
    }

    @Test
    void findsLexABehindTwoRandomSequences() throws IOException {
        String random = Run.of("random", "--length", 200, "--seed", 1).results()
                + Run.of("random", "--length", 200, "--seed", 2).results().replace(">", ">other-");
        Run run = discover(firstEleven(random), "--width 22");
        assertThat(run.column("sites")).containsExactly("13");
        assertThat(run.column("consensus").get(0)).containsPattern("CTG.{10}CAG");
        assertThat(run.numbers("p_value").get(0)).isLessThan(1e-10);
    }

    @Test
    void findsCrp() {
        Run run = discover(TestData.external("sequences/crp-promoters.fa"), "--width 22");
        assertThat(run.numbers("score")).containsExactly(16.557);
        assertThat(run.numbers("p_value").get(0)).isLessThan(1e-6);
    }

    @Test
    void reproducesTableThreeAndFigureFive() throws IOException {
        Run scan = Run.of("scan", "-m", Run.LEXA, "--weights", "hertz", "--score", 15, "--strand", "+", promoters());
        String fasta = scan.column("match").stream()
                .map(site -> ">site\n" + site + "\n")
                .collect(Collectors.joining());
        Path saved = folder.resolve("sites.tsv");
        Run aligned = discover(Run.file(folder, "sites.fa", fasta), "--width 20 --symmetric --save-sites", saved);
        Run sites = new Run(0, Files.readString(saved), "");

        assertThat(aligned.numbers("score")).containsExactly(22.125);
        assertThat(scan.column("start")).hasSameSizeAs(TABLE_III);
        for (int row = 0; row < TABLE_III.size(); row++) {
            List<String> printed = List.of(TABLE_III.get(row).split(" ", -1));
            assertThat(printed)
                    .startsWith(
                            scan.column("sequence").get(row),
                            scan.column("start").get(row));
            assertThat(scan.numbers("score").get(row)).isCloseTo(Double.valueOf(printed.get(2)), within(0.1));
            List<String> columns = List.of("site_score", "first_half", "second_half");
            for (int column = 0; column < columns.size(); column++) {
                assertThat(sites.numbers(columns.get(column)).get(row))
                        .isCloseTo(Double.valueOf(printed.get(2 + column)), within(0.1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--width 20 --keep 5000",
                "--width 20 --orders 4 --refine",
                "--width 19..20 --per-sequence any --top 2"
            })
    void givesTheSameBytesOnAnyNumberOfThreads(String options) throws IOException {
        Path one = folder.resolve("one.tsv");
        Path five = folder.resolve("five.tsv");
        assertThat(discover(promoters(), options + " --threads 5 --save-sites", five)
                        .results())
                .isEqualTo(discover(promoters(), options + " --threads 1 --save-sites", one)
                        .results());
        assertThat(Files.readString(five)).isEqualTo(Files.readString(one));
    }

    @Test
    void findsCtcfInPeaks() throws IOException {
        Path saved = folder.resolve("found.jaspar");
        discover(TestData.external("sequences/ctcf-peaks.fa"), "--width 15 --motif-format jaspar --save-motifs", saved)
                .results();
        double[] found = cells(saved, ">motif1");
        double[] mirror = IntStream.range(0, found.length)
                .mapToDouble(cell -> found[found.length - 1 - cell])
                .toArray();
        double[] known = cells(TestData.external("motifs/jaspar2024-vertebrates.jaspar"), ">MA0139");
        assertThat(Math.max(similarity(found, known), similarity(mirror, known)))
                .isGreaterThan(0.9);
    }

    /** A JASPAR matrix column by column, so that read backwards it is its reverse complement. */
    private static double[] cells(Path file, String header) throws IOException {
        List<String[]> rows = Files.readAllLines(file).stream()
                .dropWhile(line -> !line.startsWith(header))
                .skip(1)
                .limit(4)
                .map(line -> line.replaceAll("[^0-9.]+", " ").trim().split(" ", -1))
                .toList();
        return IntStream.range(0, 4 * rows.get(0).length)
                .mapToDouble(cell -> Double.parseDouble(rows.get(cell % 4)[cell / 4]))
                .toArray();
    }

    /** The mean correlation of columns, at the best shift that leaves at least 12 of 15 overlapping. */
    private static double similarity(double[] found, double[] known) {
        return IntStream.rangeClosed(-3, 3)
                .mapToDouble(shift -> IntStream.range(
                                Math.max(0, -shift), Math.min(found.length / 4, known.length / 4 - shift))
                        .mapToDouble(column -> dot(centred(found, column), centred(known, column + shift)))
                        .average()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    private static double[] centred(double[] cells, int column) {
        double mean = Arrays.stream(cells, 4 * column, 4 * column + 4).sum() / 4;
        double[] centred = Arrays.stream(cells, 4 * column, 4 * column + 4)
                .map(count -> count - mean)
                .toArray();
        return Arrays.stream(centred)
                .map(count -> count / Math.sqrt(dot(centred, centred)))
                .toArray();
    }

    private static double dot(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(letter -> left[letter] * right[letter])
                .sum();
    }
}
