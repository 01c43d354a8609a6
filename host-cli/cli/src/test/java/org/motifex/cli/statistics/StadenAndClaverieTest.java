package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

class StadenAndClaverieTest {
    private static final Path TATA = TestData.file("motifs/tata.occ");
    private static final String FIGURE_1 = "build --weights constant --pseudocount auto --mean-n --format nmksite";

    @TempDir
    Path folder;

    private static Run run(String words, Object... more) {
        return Run.of(
                Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toArray());
    }

    @Test
    void eachRecordIsJudgedByItsOwnComposition() {
        Path records = Run.file(folder, "two.fa", ">at\nAAAAAATTCG\n>gc\nGGGGCCCCAATNNN\n>empty\n");
        Run run = run("stats --per-record --strand + -e", "exact AA", records);
        double first = Math.pow(6.5 / 12, 2);
        double second = Math.pow(2.5 / 13, 2);

        assertThat(run.column("record")).containsExactly("at", "gc", "empty");
        assertThat(run.column("observed")).containsExactly("5", "1", "0");
        assertThat(run.numbers("probability").get(0)).isCloseTo(first, within(1e-7));
        assertThat(run.numbers("expected").get(0)).isCloseTo(9 * first, within(1e-6));
        assertThat(run.numbers("expected").get(1)).isCloseTo(10 * second, within(1e-6));
        run("stats --per-record --length 9 -e", "exact AA").assertRefused(2, "add sequence files");
        run("stats --per-record --composition uniform -e", "exact AA", records).assertRefused(2, "choose one");
    }

    @Test
    void aRecordsThresholdsAreThoseOfAFileThatHoldsItAlone() {
        String record = ">b\n" + "ATTATAGCAT".repeat(30) + "\n";
        Path both = Run.file(folder, "both.fa", ">a\nGGGCCCGCGCGGGCCAGC\n" + record);
        Run alone = run("stats --thresholds --composition input -m", TATA, Run.file(folder, "b.fa", record));

        assertThat(run("stats --thresholds --per-record -m", TATA, both)
                        .column("score")
                        .subList(6, 12))
                .isEqualTo(alone.column("score"));
    }

    @Test
    void anEditedMatrixScoresItsOriginalSites() {
        Path edited = Run.file(folder, "edited.pwm", "1:A 2 C -1 G 0 T 0\n2:A 0 C 0 G 1 T 3\n");
        Path sites = Run.file(folder, "sites.fa", ">a\nAT\n>b\nAG\n>c\nCG\n>d\nAT\n");

        // The scores are 5, 3, 0 and 5.
        assertThat(run("build", edited, "--score-sites", sites).err())
                .contains("4 sites score 0.000 to 5.000, mean 3.250, standard deviation 2.363");
        assertThat(run("build", TATA, "--score-sites", sites).err()).contains("have 2 positions", "has 13");
        assertThat(run("build", edited, "--score-sites", TATA).err()).contains("not its sites");
        Path counts = Run.file(folder, "edited.occ", "1:A 2\n2:T 3 G 1\n");
        assertThat(run("build --pseudocount 0 --format nmksite", counts, "--score-sites", sites)
                        .err())
                .contains("3 sites score", "1 with a forbidden letter");
    }

    @Test
    void dayhoffsCompositionIsForProtein() {
        assertThat(run("stats --background dayhoff --alphabet protein --length 3 -e", "exact WCA")
                        .numbers("probability")
                        .get(0))
                .isCloseTo(0.013 * 0.029 * 0.086 / Math.pow(0.999, 3), within(1e-11));
        assertThat(run("stats --background dayhoff --length 30 -m", TATA).err()).contains("is for protein");
    }

    @Test
    void theHeaderHasTheFiguresOfFigure1C() {
        List<String> header =
                run(FIGURE_1 + " --thresholds 1000", TATA).results().lines().toList();
        List<Double> printed = List.of(1.65, -1.79, 17.46, 13.39, -9.10, 24.38, 4.94, 7.40, 10.06, 12.91, 14.90, 17.46);
        List<Double> found = header.stream()
                .filter(line -> line.startsWith("#") && !line.contains("strand"))
                .flatMap(line -> Stream.of(line.split("[ ,\\[\\]]", -1)))
                .filter(word -> word.matches("-?\\d+\\.\\d+"))
                .map(Double::valueOf)
                .toList();

        // The paper's weights have two decimals.
        assertThat(found).zipSatisfy(printed, (ours, theirs) -> assertThat(ours).isCloseTo(theirs, within(0.05)));
        assertThat(header).contains("# 1/100000 significant score= none");
        run("build --thresholds 1000", TATA).assertRefused(2, "--format nmksite");
    }

    @Test
    void tablesWithHeadersReadBack() {
        Path headed = Run.file(
                folder,
                "both.pwm",
                run(FIGURE_1 + " --thresholds 1k", TATA, Run.LEXA).results());
        String plain = run(FIGURE_1, TATA, Run.LEXA).results();

        assertThat(plain).doesNotContain("significant");
        assertThat(run("build --format nmksite", headed).results()).isEqualTo(plain);
    }

    @Test
    void aProteinTableHasThresholdsUnderItsOwnBackground() {
        Path sites = Run.file(folder, "sites.fa", ">a\nWEFLK\n>b\nWDFIK\n>c\nWEYLR\n");
        String table = run("build --format nmksite --background dayhoff --thresholds 300", sites)
                .results();
        String score = run("stats --thresholds --background dayhoff --length 300 -m", Run.file(folder, "p.pwm", table))
                .column("score")
                .get(2);

        assertThat(table).contains("# 1/100 significant score= " + score);
    }

    @Test
    void occurrencesOfAWordInStepsAreBinomial() {
        double chance = 1.0 / 64;
        assertThat(run("stats --occurrences 2 --strand + --length 300 -e", "stepped ATG step=3")
                        .numbers("at_least_one")
                        .get(0))
                .isCloseTo(1 - Math.pow(1 - chance, 100) - 100 * chance * Math.pow(1 - chance, 99), within(1e-7));
    }

    @Test
    void thresholdsForSeveralOccurrencesOfAWideMatrixAreEstimated() {
        Run twice = run("stats --thresholds --occurrences 2 --strand + --length 1000 -m", Run.LEXA);
        Run cut = run(
                "stats --strand + --length 1000 -m",
                Run.LEXA,
                "--score",
                twice.column("score").get(2));
        double mean = cut.numbers("expected").get(0);

        assertThat(twice.column("accuracy")).containsOnly("estimate");
        assertThat(1 - Math.exp(-mean) * (1 + mean)).isCloseTo(0.01, within(2e-4));
        // The matrix is a palindrome, so one site is a hit on each strand.
        assertThat(run("stats --thresholds --occurrences 2 --length 1000 -m", Run.LEXA)
                        .column("score"))
                .isEqualTo(run("stats --thresholds --length 1000 -m", Run.LEXA).column("score"));
    }

    @ParameterizedTest
    @CsvSource({
        "repeat length=3 gap=0..2 min=3, --occurrences 2",
        "repeat length=3 gap=0..2 min=3, --whole --thresholds",
        "stem-loop stem=3 loop=3..4 min=6, --occurrences 2 --summary"
    })
    void aQuestionThatNoMethodAnswersNamesTheOptionToLeaveOut(String motif, String options) {
        Run run = run("stats --length 100 " + options, "-e", motif);

        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("leave out " + options.split(" ", -1)[0]).doesNotContain("jar");
    }

    @Test
    void thePlotsOfFigures4And8AreDrawn() {
        assertThat(run("plot significance --device svg --z-score --density --length 250 -m", TATA)
                        .results())
                .contains("Z of the best score", "Gumbel");
        assertThat(run("plot significance --device svg --z-score -e", "regex GT.*AG")
                        .err())
                .contains("does not vary");
        assertThat(run("plot library --device svg --length 250,2500 -m", TATA, "-m", Run.LEXA)
                        .results())
                .contains("Best significance of 2 motifs", "L=250");
    }
}
