package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

/** Each form in which users bring a sequence gives the hits of the clean file. */
class SequenceFormsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">sequence1\nccgaattcgg\n",
                "> sequence1 text\nCCGAAUUCGG",
                ">\nCC-GA..AT~TCGG\n",
                ";note\n>\n 1 CCGAA ;note\n 6 TTCGG 10\n",
                ">empty\n>short\nGAA\n>sequence1\nRYGAATTCSWKMBDHVN\n",
                "@sequence1\nCCGAA\nTTCGG\n+\n@IIII\n+IIII\n",
                "LOCUS sequence1 10 BP\nORIGIN\n 1 ccgaattcgg\n//\n",
                "ID   sequence1 standard; DNA; UNC; 10 BP.\nSQ\n ccgaattcgg 10\n//\n",
                " 1 ccgaa\n 6 ttcgg\n"
            })
    void nucleotidesHaveTheSameSite(String text, @TempDir Path folder) {
        assertThat(scan(folder, "dna", "GAATTC", text))
                .isEqualTo(scan(folder, "dna", "GAATTC", ">sequence1\nCCGAATTCGG\n"))
                .contains("sequence1\t");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">\nBZJUOX*WHEEL\n",
                "MKVLAAGWHE EL*\n",
                "ID   A_B Reviewed; 12 AA.\nAC   sequence1;\nSQ\n MKVLAAGWHE EL\n//\n"
            })
    void proteinsHaveTheSameSite(String text, @TempDir Path folder) {
        assertThat(scan(folder, "protein", "WHEEL", text))
                .isEqualTo(scan(folder, "protein", "WHEEL", ">\nMKVLAAGWHEEL\n"))
                .contains("sequence1\t");
    }

    @Test
    void aMillionShortRecordsOfOneNameAreAllScanned(@TempDir Path folder) {
        Path reads = Run.file(folder, "reads", ">sp|A|\nGAT\n".repeat(1_000_000) + ">sp|A|\nGATTACA\n");
        Run run = Run.of("scan", "-e", "exact GATTACA", reads);
        assertThat(run.column("start")).containsExactly("1");
        assertThat(run.err()).contains("1,000,001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LOCUS p 10 bp circular\nORIGIN\n", "ID   p; SV 1; circular; DNA; STD; SYN; 10 BP.\nSQ\n"})
    void aRecordThatSaysItIsCircularHasItsSiteAcrossTheOrigin(String annotation, @TempDir Path folder) {
        Path plasmid = Run.file(folder, "plasmid", annotation + " ttcggccgaa\n//\n");
        assertThat(Run.of("scan", "-e", "exact GAATTC", plasmid).column("start"))
                .containsExactly("8", "8");
        assertThat(Run.of("scan", "--linear", "-e", "exact GAATTC", plasmid).column("start"))
                .isEmpty();
    }

    @Test
    void regionsComeThroughAFastaIndexUnlessItIsStale(@TempDir Path folder) {
        Path fasta = Run.file(folder, "in.fa", ">a\nGAATTCGG\nGAATTC\n");
        Run.file(folder, "in.fa.fai", "a\t14\t3\t8\t9\n");
        Object[] command = {"scan", "--regions", Run.file(folder, "in.bed", "a\t5\t14\n"), "-e", "exact GAATTC", fasta};
        assertThat(Run.of(command).column("start")).containsExactly("9", "9");
        Run.file(folder, "in.fa", ">a x\nGAATTCGG\nGAATTC\n");
        Run.of(command).assertRefused(1, "in.fa.fai", "does not fit");
    }

    @Test
    void twoBitIsReadThroughTheDecoder(@TempDir Path folder) throws IOException {
        String header = "4327411a" + "00000000" + "01000000" + "00000000" + "0161" + "16000000";
        String record = "0a000000" + "00000000" + "00000000" + "00000000" + "5e81f0";
        Path file = Files.write(folder.resolve("packed"), HexFormat.of().parseHex(header + record));
        assertThat(Run.of("scan", "-e", "exact GAATTC", file).results())
                .isEqualTo(scan(folder, "dna", "GAATTC", ">a\nCCGAATTCGG"));
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void theGenBankAndFastaFilesOfEColiGiveTheSameHits() {
        Run genBank = Run.of("scan", "--linear", "-m", Run.LEXA, TestData.external("sequences/ecoli-k12.gbff.gz"));
        Run fasta = Run.of("scan", "--linear", "-m", Run.LEXA, TestData.external("sequences/ecoli-k12.fna.gz"));
        assertThat(genBank.results()).isEqualTo(fasta.results());
        assertThat(fasta.column("start")).hasSizeGreaterThan(100);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void everyPublicSequenceFileReads() throws IOException {
        try (Stream<Path> files = Files.list(TestData.external("sequences"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(Run.of("background", file).results()).isNotBlank());
        }
    }

    private static String scan(Path folder, String alphabet, String word, String text) {
        return Run.of("scan", "--alphabet", alphabet, "-e", "exact " + word, Run.file(folder, "in", text))
                .results();
    }
}
