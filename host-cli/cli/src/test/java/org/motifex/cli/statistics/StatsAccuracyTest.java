package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;

class StatsAccuracyTest {
    private static final String AT_RICH = "A=0.4,C=0.1,G=0.1,T=0.4";
    private static final String WORD = "percent TATAAT min=5";

    @TempDir
    Path folder;

    private static Run run(String words, Object... more) {
        Run run = Run.of(
                Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private Path matrix() {
        return Run.file(
                folder,
                "m",
                ">m\nA [-1 1 -1 1 1 -1]\nC [-1 -1 -1 -1 -1 -1]\nG [-1 -1 -1 -1 -1 -1]\nT [1 -1 1 -1 -1 1]\n");
    }

    private Path chain() {
        Path file = folder.resolve("chain.bg");
        run(
                "background --order 2 -o",
                file,
                Run.file(folder, "s.fa", ">s\n" + "ACGTTGCAAGCTTAGGCATCCGATATCGGAC".repeat(9)));
        return file;
    }

    /** Only TATAAT has p below 0.001 in uniform DNA, although it has 0.4^6 here. */
    @ParameterizedTest
    @CsvSource({
        "p=0.001, percent TATAAT min=5, pattern-product",
        "'', matrix FILE p=0.001, pattern-product",
        "p=0.001, percent TATAAT min=5, automaton",
        "'', matrix FILE p=0.001, automaton",
        "p=0.001, percent TATAAT min=5, simulation",
        "'', matrix FILE p=0.001, simulation"
    })
    void aPatternKeepsItsHitsUnderAnotherComposition(String whole, String part, String method) {
        Path pattern = Run.file(
                folder,
                "p.pattern",
                "pattern box " + whole + "\n a: " + part.replace("FILE", matrix().toString()) + "\n");

        Run run = run(
                "stats --strand + --length 1005 --samples 2000 --composition " + AT_RICH,
                "-m",
                pattern,
                "--method",
                method);

        double tolerance = method.equals("simulation") ? 5 : 1e-4;
        assertThat(run.numbers("probability").get(0)).isCloseTo(4.096e-3, withinPercentage(tolerance));
        assertThat(run.numbers("expected").get(0)).isCloseTo(4.096, withinPercentage(tolerance));
    }

    @Test
    void aForbiddenPartKeepsItsCutoffToo() {
        Path pattern = Run.file(
                folder, "p.pattern", "pattern box\n a: exact GC\nnot b: matrix " + matrix() + " p=0.001 spacer=0\n");

        Run run = run("stats --strand + --length 1M --method pattern-product --composition " + AT_RICH, "-m", pattern);

        assertThat(run.numbers("expected").get(0)).isCloseTo(1e4 * (1 - 4.096e-3), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "regex TATAAT, 4.096e-3",
        "percent TATAAT min=5, 4.096e-3",
        "stepped TATAAT step=3, 4.096e-3",
        "repeat length=5 gap=2 min=3, 4.5435424e-3"
    })
    void aPValueKeepsItsScoreUnderAnotherComposition(String motif, double chance) {
        Run run = run("stats --strand + --length 100 -p 0.001 --composition " + AT_RICH, "-e", motif);

        assertThat(run.numbers("probability").get(0)).isCloseTo(chance, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "--summary --length 100 --method best-score, independent-windows",
        "--summary --length 100 --method simulation --samples 50, estimate",
        "'--thresholds --length 100,200 --method best-score', independent-windows",
        "--distribution, exact",
        "--distribution --length 100 --method best-score, independent-windows",
        "--significant-at 0.5 --method automaton, exact",
        "--significant-at 0.5 --method generating-function, independent-windows",
        "--significant-at 0.5 --method simulation --samples 50, estimate"
    })
    void everyTableEndsWithItsAccuracy(String options, String mark) {
        Run run = run("stats " + options + " --composition " + AT_RICH, "-e", WORD);

        assertThat(run.out().lines().findFirst().orElseThrow()).endsWith("\tcomposition\taccuracy");
        assertThat(run.column("composition")).containsOnly(AT_RICH);
        assertThat(run.column("accuracy")).containsOnly(mark);
    }

    @Test
    void knownSitesAreMarkedInTheTableAndThePlot() throws IOException {
        Path sequences = Run.file(folder, "s.fa", ">a\nGGTATAATGG\n");
        Path sites = Run.file(folder, "sites.bed", "a\t2\t8\n");
        Path plot = folder.resolve("plot.svg");

        Run run = run("stats --method best-score --sites", sites, "-e", WORD, sequences);
        run("plot tradeoff --method best-score --sites", sites, "-e", WORD, sequences, "-o", plot);

        assertThat(run.column("accuracy")).containsOnly("independent-windows");
        assertThat(Files.readString(plot)).contains("fraction or probability (independent windows)");
    }

    @ParameterizedTest
    @CsvSource({
        "--against length --method automaton, at least one hit<",
        "--against length --method best-score, at least one hit (independent windows)<",
        "--against score --method simulation --samples 50, or more (estimate)<"
    })
    void aPlotSaysWhatIsNotExact(String options, String label) throws IOException {
        Path plot = folder.resolve("plot.svg");

        run("plot significance --length 100 " + options, "-e", WORD, "-o", plot);

        assertThat(Files.readString(plot)).contains(label);
    }

    @Test
    void aSimulatedSummaryHasTheTrueRange() {
        Run run = run("stats --length 10k --summary --background", chain(), "-e", "stem-loop stem=20 loop=4");

        assertThat(run.numbers("min")).containsExactly(0.0);
        assertThat(run.numbers("max")).containsExactly(40.0);
        assertThat(run.column("best_significance")).containsExactly("unknown");
        assertThat(run.column("accuracy")).containsExactly("estimate");
    }

    @ParameterizedTest
    @CsvSource({"stem-loop stem=40 loop=4, unknown", "stem-loop stem=3 loop=4, none"})
    void aSampleThatRanOutIsToldFromAScoreThatIsTooCommon(String motif, String strictest) {
        Run run = run("stats --length 10k --thresholds --background", chain(), "-e", motif);

        assertThat(run.column("score")).endsWith(strictest);
        assertThat(run.column("accuracy")).containsOnly("estimate");
    }

    @Test
    void aShortSimulationCannotSayThatNoScoreIsSignificant() {
        Run run = run(
                "stats --length 100 --thresholds --method simulation --samples 50",
                "-e",
                "percent GATTACAGATTACA min=9");

        assertThat(run.column("score")).endsWith("unknown");
    }
}
