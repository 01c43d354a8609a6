package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motifex.cli.Run.GENOME;
import static org.motifex.cli.Run.LEXA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;

class BadInputTest {
    @TempDir
    Path folder;

    @Test
    void aMissingFile() {
        Run.of("scan", "-m", LEXA, "absent.fa").assertRefused(1, "absent.fa: no such file");
        Run.of("scan", "-m", "absent.meme", GENOME).assertRefused(1, "absent.meme: no such file");
    }

    @Test
    void aBrokenMatrix() {
        Path matrix = Run.file(folder, "broken.jaspar", ">M\nA [1 2]\nC [1 x]\nG [1 2]\nT [1 2]\n");

        Run.of("scan", "-m", matrix, GENOME).assertRefused(1, "broken.jaspar:3: ");
    }

    @Test
    void proteinGivenToADnaMotif() {
        Run.of("scan", "-m", LEXA, Run.file(folder, "p.fa", ">p\nMKALTARQQEVFDLIRDHISQ\n"))
                .assertRefused(1, "lexa.jaspar:1: ", "is for DNA", "protein");
    }

    @Test
    void aStrayLetterIsReportedAtItsLine() {
        Run.of("scan", "-m", LEXA, Run.file(folder, "s.fa", ">s\r\nACGTACGTACGTACGT\r\nACGT\r\nACQT\r\n"))
                .assertRefused(1, "s.fa:4: 'Q' in s is not a DNA letter");
    }

    @Test
    void aTruncatedGzipLeavesNoOutputFile() throws IOException {
        Path cut = Files.write(folder.resolve("cut.gz"), Arrays.copyOf(Files.readAllBytes(Path.of(GENOME)), 900_000));

        Run.of("scan", "-m", LEXA, "-o", folder.resolve("hits.tsv"), cut).assertRefused(1, "cut.gz: ", "truncated");
        assertThat(folder.toFile().list()).containsExactly("cut.gz");
    }

    @Test
    void theOutputMayNotBeAnInput() {
        Path sequences = Run.file(folder, "s.fa", ">s\nACGT\n");

        Run.of("scan", "-m", LEXA, "-o", folder.resolve("./s.fa"), sequences).assertRefused(1, "overwrite an input");
        assertThat(sequences).hasContent(">s\nACGT\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A=0.5,C=0.5|G has no frequency",
                "A=0.5,C=0.5,G=0.5,T=0.5|add up to 2.0",
                "A=0,C=0.5,G=0.2,T=0.3|above 0",
                "A=0.5,A=0.5|twice",
                "A=0.5,Q=0.5|not a DNA letter"
            })
    void aWrongBackground(String background, String cause) {
        Run.of("scan", "-m", LEXA, "--background", background, GENOME).assertRefused(1, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--format xml|use one of bed, csv", "--engine turbo|brute-force", "-p 2|at most 1", "-p NaN|at most 1",
                "--threads 0|from 1", "--strand up|both, + or -", "--score 1 -p 0.1|choose one",
                        "--frobnicate|Unknown option"
            })
    void badUsageHasItsOwnStatus(String options, String cause) {
        List<String> args = new ArrayList<>(List.of("scan", "-m", LEXA, GENOME));
        args.addAll(List.of(options.split(" ")));

        Run.of(args.toArray()).assertRefused(2, cause, "motifex scan --help");
    }

    @Test
    void anUnknownId() {
        Run.of("scan", "-m", LEXA, "--id", "CRP", GENOME).assertRefused(1, "'CRP'", "LexA");
    }
}
