package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;

/** Sequence and BED files as other programs write them. */
class SequenceFaultsTest {
    private static final String KDEL = "prosite [KRHQSA]-[DENQ]-E-L>";
    private static final String REGION = """
            LOCUS       XX_1   20 bp    DNA     linear   CON 01-JAN-2020
            ACCESSION   XX_1 REGION: %s
            VERSION     XX_1.1
            ORIGIN
                    1 ccgattacac cccccccccc
            //
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">p\nMAPEKDEL*\n>q\nMAPEKDEL*A\n",
                ">p\r\nMAPEKDEL\r\n*\r\n\r\n",
                ">p\nMAPEKDEL**--",
                "MAPEKDEL*\n",
                "ID   P Reviewed; 9 AA.\nSQ   SEQUENCE\n     MAPEKDEL*\n//\n",
                "LOCUS p 8 aa\nORIGIN\n  1 mapekdel *\n//\n"
            })
    void aFinalStopIsNoResidue(String text) {
        assertThat(places(scan(text, "-e", KDEL))).containsExactly("5-8.");
    }

    @Test
    void aStopAtTheEndOfAPieceIsKeptIfResiduesFollow() {
        Run run = scan(
                ">p\nMEF" + "*".repeat(70_000) + "KDEL*\n>q\nMAPEACVL*\n",
                "-e",
                KDEL,
                "-e",
                "prosite C-{DENQ}-[LIVM]-x>");

        assertThat(places(run)).containsExactly("70004-70007.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRegionLosesOnlyTheStopThatEndsItsRecord(boolean indexed) {
        String fasta = ">p\nMEKDEL*\nAPKDEL*\n";
        Run.file(folder, "s.fa", fasta);
        if (indexed) {
            Run.file(folder, "s.fa.fai", "p\t14\t3\t7\t8\n");
        }

        assertThat(places(scan(fasta, "-e", KDEL, "--regions", bed("p 0 7\np 8 14\n"))))
                .containsExactly("10-13.");
    }

    @Test
    void aDotInAReadIsABaseThatWasNotCalled() {
        Run run = scan(
                "@r1\nCCGAA.TTCGGTATAAT\n+\nIIIII!IIIIIIIIIII\n",
                "-e",
                "exact GAATTC",
                "-e",
                "exact TATAAT",
                "--strand",
                "+");

        assertThat(places(run)).containsExactly("12-17+");
    }

    @ParameterizedTest
    @CsvSource({"5001..5020, 5003-5009+", "complement(5001..5020), 5012-5018-"})
    void aGenBankRegionIsLiftedOrWarnedOf(String region, String place) {
        String entry = REGION.replace("%s", region);
        Run lifted = scan(entry, "-e", "exact GATTACA", "--lift", 1);

        assertThat(scan(entry, "-e", "exact GATTACA", "--format", "bed").err())
                .contains("5001..5020 of XX_1.1", "--lift 1");
        assertThat(places(lifted)).containsExactly(place);
        assertThat(lifted.out()).contains("XX_1.1\t");
        assertThat(lifted.err()).doesNotContain("--lift");
    }

    @Test
    void theNameThatNcbiGivesAComplementIsLifted() {
        assertThat(places(scan(">XX_1.1:c5020-5001\nccgattacaccccccccccc\n", "-e", "exact GATTACA", "--lift", 1)))
                .containsExactly("5012-5018-");
    }

    @Test
    void rnaOnBothStrandsIsWarnedOfUnlessAskedFor() {
        String rna = ">mrna\nAAUGCAUGUUACAUGCAUU\n";
        Path motif = Run.file(
                folder,
                "rna.meme",
                "MEME version 4\nALPHABET= ACGU\nMOTIF rbp\nletter-probability matrix:\n0 0 0 1\n0 0 1 0\n");
        Run run = scan(rna, "-e", "exact UGCAUG");

        assertThat(places(run)).containsExactly("3-8+", "12-17-");
        assertThat(run.err()).contains("--strand +");
        assertThat(scan(rna.replace('U', 'T'), "-m", motif).err()).contains("--strand +");
        assertThat(scan(rna, "-m", motif, "--strand", "both").err()).doesNotContain("--strand +");
        assertThat(scan(rna.replace('U', 'T'), "-e", "exact TGCATG").err()).doesNotContain("--strand +");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scan -e exact_ACG --background input",
                "stats -e exact_ACG",
                "background",
                "discover --method consensus --width 4"
            })
    void anEmptyFileIsWarnedOfOnce(String command) {
        Path full = Run.file(folder, "full.fa", ">a\nACGTTGCAAC\n>b\nTTACGTAGGC\n");
        Stream<String> words = Stream.of(command.split(" ")).map(word -> word.replace('_', ' '));
        Run run = Run.of(Stream.concat(words, Stream.of(Run.file(folder, "none.fa", "\n"), full))
                .toArray());

        assertThat(run.results()).isNotEmpty();
        assertThat(run.err()).containsOnlyOnce("none.fa is empty");
    }

    @Test
    void proteinIsKnownHoweverLongItsAnnotationIs() {
        String uniprot = "ID   L Reviewed; 12 AA.\n" + "CC   Much is known.\n".repeat(5000)
                + "SQ   SEQUENCE\n     MPEFNGSAKL QE\n//\n";
        String genPept =
                "LOCUS l 12 aa\n" + "COMMENT Much is known.\n".repeat(5000) + "ORIGIN\n  1 mpefngsakl qe\n//\n";

        assertThat(List.of(uniprot, genPept))
                .allSatisfy(text -> assertThat(places(scan(text, "-e", "prosite N-{P}-[ST]-{P}")))
                        .containsExactly("5-8."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\t0\t1e+01", "\"a\" 0e+00 1.1E1", "a\t0.0\t10.0"})
    void positionsAreReadAsRAndPandasWriteThem(String line) {
        assertThat(places(
                        scan(">a\nCCCCGAATTCGAATTC\n", "-e", "exact GAATTC", "--strand", "+", "--regions", bed(line))))
                .containsExactly("5-10+");
    }

    @ParameterizedTest
    @CsvSource({
        "a 0 1.55e+01, the end '1.55e+01'",
        "a -1 5, the start '-1'",
        "a 0 1.000, the end '1.000'",
        "a 0, has no end"
    })
    void theWrongFieldOfABedLineIsNamed(String line, String cause) {
        scan(">a\nGAATTC\n", "-e", "exact GAATTC", "--regions", bed(line)).assertRefused(1, "r.bed:1", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedThroughALongFile(String end) {
        // With CRLF, the first block of 2^20 bytes ends between the CR and the LF.
        String lines = "#".repeat(15) + end + ("a\t0\t00000006  " + end).repeat(80_000) + "a\t0\tx";

        scan(">a\nGAATTC\n", "-e", "exact GAATTC", "--regions", bed(lines)).assertRefused(1, "r.bed:80002:");
    }

    @Test
    void anIndexMayLeaveOutEmptyRecords() {
        String fasta = ">a\nGAATTCAA\n>empty\n>b\nAAAA\n>last\n";
        Run.file(folder, "s.fa.fai", "a\t8\t3\t8\t9\nb\t4\t22\t4\t5\n");

        assertThat(places(scan(fasta, "-e", "exact GAATTC", "--regions", bed("a 0 8\nempty 0 0\n"))))
                .containsExactly("1-6+", "1-6-");
    }

    private static List<String> places(Run run) {
        return IntStream.range(0, run.column("start").size())
                .mapToObj(row -> run.column("start").get(row) + "-"
                        + run.column("end").get(row) + run.column("strand").get(row))
                .toList();
    }

    private Path bed(String text) {
        return Run.file(folder, "r.bed", text);
    }

    private Run scan(String text, Object... options) {
        return Run.of(Stream.concat(Stream.of("scan", Run.file(folder, "s.fa", text)), Stream.of(options))
                .toArray());
    }
}
