package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.motifex.cli.Run.GENOME;
import static org.motifex.cli.Run.LEXA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

class ScanCommandTest {
    private static final String GAT = ">M1 gat\nA [0 9 0]\nC [0 0 0]\nG [9 0 0]\nT [0 0 9]\n";

    @TempDir
    Path folder;

    private Run scanForGat(String sequences, Object... options) {
        List<Object> args = new ArrayList<>(List.of("scan", "-m", Run.file(folder, "m", GAT), "-p", "0.02"));
        args.addAll(List.of(options));
        args.add(Run.file(folder, "s", sequences));
        return Run.of(args.toArray());
    }

    @Test
    void hitsHaveForwardPositionsAndReadAlongTheirStrand() {
        assertThat(scanForGat(">one first\ngatc\n>empty\n>two\nNGANGA-T\n").results())
                .isEqualTo("""
                sequence\tstart\tend\tstrand\tmotif\tname\tscore\tp_value\tmatch
                one\t1\t3\t+\tM1\tgat\t5.964\t1.5625e-02\tGAT
                one\t2\t4\t-\tM1\tgat\t5.964\t1.5625e-02\tGAT
                two\t5\t7\t+\tM1\tgat\t5.964\t1.5625e-02\tGAT
                """);
    }

    @Test
    void theSummarySaysWhatWasSearchedAndSkipped() {
        assertThat(scanForGat(">one\ngatc\n>empty\n>two\nNGANGA-T\n").err())
                .contains("11 of DNA in 3 records", "A=0.25,", "3 found, 0.0938 expected by chance")
                .contains("2 ambiguous residues", "1 alignment gap", "1 empty record");
        assertThat(scanForGat(">one\ngatc\n", "--quiet").err()).isEmpty();
    }

    @Test
    void rnaIsDetectedAndShownWithU() {
        assertThat(scanForGat(">r\nCCGAUGG\n").column("match")).containsExactly("GAU");
    }

    @Test
    void proteinHasNoStrand() {
        Path motif = Run.file(
                folder,
                "p.meme",
                "MEME version 4\nALPHABET= ACDEFGHIKLMNPQRSTVWY\nMOTIF WC\n" + "letter-probability matrix:\n"
                        + "0 ".repeat(18) + "1 0\n0 1" + " 0".repeat(18) + "\n");

        Run run = Run.of("scan", "-m", motif, "-p", "1e-3", Run.file(folder, "p.fa", ">p\nMLWCE\n"));

        assertThat(run.column("strand")).containsExactly(".");
        assertThat(run.numbers("p_value").get(0)).isCloseTo(0.0108 * 0.0137, withinPercentage(0.5));
    }

    @Test
    void oneStrandKeepsTheBackgroundAndBothMakeItSymmetric() {
        String skewed = "A=0.4,C=0.3,G=0.1,T=0.2";

        assertThat(scanForGat(">s\nGAT\n", "--background", skewed, "--strand", "+")
                        .numbers("p_value"))
                .containsExactly(0.008);
        assertThat(scanForGat(">s\nGAT\n", "--background", skewed).numbers("p_value"))
                .containsExactly(0.018);
    }

    @Test
    void theInputCanBeItsOwnBackground() {
        assertThat(scanForGat(">s\nGATAAAAA\n", "--background", "input", "--strand", "+")
                        .err())
                .contains("A=0.65,C=0.05,G=0.15,T=0.15");
    }

    @Test
    void qValuesCountEveryWindowOnBothStrands() {
        // 2 hits with p = 1/64 among 2 x 6 windows; the windows across the N are not tested
        assertThat(scanForGat(">s\nGATCCCCCNCC\n", "--q-value").numbers("q_value"))
                .containsExactly(0.09375, 0.09375);
    }

    @Test
    void qValuesOverTheRunCountTheWindowsOfAllMotifs() {
        Path other = Run.file(
                folder,
                "other",
                GAT.replace("G [9 0 0]", "G [9 9 9]")
                        .replace("[0 9 0]", "[0 0 0]")
                        .replace("[0 0 9]", "[0 0 0]"));

        assertThat(scanForGat(">s\nGATCACAC\n", "-m", other, "--q-scope", "run").numbers("q_value"))
                .containsExactly(0.1875, 0.1875);
    }

    @Test
    void qValuesKeepEveryHitWhenHitsGoToDisk() {
        Run plain = Run.of("scan", "-m", LEXA, "-p", "3e-3", GENOME);
        Run corrected = Run.of("scan", "-m", LEXA, "-p", "3e-3", "--q-value", GENOME);

        assertThat(plain.column("start")).hasSizeGreaterThan(25_000);
        assertThat(corrected.results().replaceAll("\t[^\t\n]*\n", "\n")).isEqualTo(plain.results());
    }

    @Test
    void theBestHitOfEachRecordComesWithItsCount() {
        Run run = Run.of(
                "scan",
                "-m",
                Run.file(folder, "m", GAT),
                "--score",
                "-3",
                "--strand",
                "+",
                "--best",
                Run.file(folder, "s", ">a\nGAAGATGAT\n>a\nCCCC\n>a\nGAC\n"));

        assertThat(run.column("start")).containsExactly("4", "1");
        assertThat(run.column("count")).containsExactly("3", "1");
    }

    @Test
    void aMatrixTooShortForTheThresholdGetsAWarningWithTheRemedy() {
        Run run = Run.of("scan", "-q", "-m", Run.file(folder, "m", GAT), Run.file(folder, "s", ">s\nGAT\n"));

        assertThat(run.column("start")).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("M1 cannot reach", "raise -p", "1.6e-02");
    }

    @Test
    void theSosBoxOfRecAIsFoundInTheGenome() {
        assertThat(Run.of("scan", "-m", LEXA, "-p", "1e-7", GENOME).column("match"))
                .contains("TACTGTATGAGCATACAGTA");
    }

    @Test
    void motifsKeepTheOrderOfTheCommandLine() {
        Path matrix = Run.file(folder, "m", GAT);

        Run run = Run.of(
                "scan",
                "-e",
                "matrix '" + matrix + "' name=z",
                "-m",
                matrix,
                "-e",
                "matrix '" + matrix + "' name=a",
                "-p",
                "0.02",
                Run.file(folder, "s", ">s\nGAT\n"));

        assertThat(run.column("name")).containsExactly("z", "gat", "a");
    }

    @Test
    void helpListsWhatPluginsDeclare() {
        assertThat(Run.of("scan", "--help").results())
                .contains(
                        "Example:",
                        "--q-value",
                        "-e 'matrix ",
                        "min=X",
                        "gff3",
                        "table=iub|mdm78|blosum62|FILE" + System.lineSeparator());
    }

    @Test
    void aValueMayFollowAnEqualsSign() {
        assertThat(scanForGat(">s\nATC\n", "--strand=-", "--threads=1").column("strand"))
                .containsExactly("-");
    }

    @Test
    void theLogosOfAReportShowTheCountsWhateverTheWeights() throws IOException {
        List<String> logos = new ArrayList<>();
        for (String weights : List.of("proportional", "staden")) {
            scanForGat(">s\nCCC\n", "--weights", weights, "--report", folder.resolve("r.html"))
                    .results();
            Matcher image = Pattern.compile("<img[^>]*>").matcher(Files.readString(folder.resolve("r.html")));
            logos.add(image.results()
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .group());
        }

        assertThat(logos.get(1)).isEqualTo(logos.get(0));
    }
}
