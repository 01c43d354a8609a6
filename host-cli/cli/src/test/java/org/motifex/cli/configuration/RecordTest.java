package org.motifex.cli.configuration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

class RecordTest {
    @TempDir
    Path folder;

    @Test
    void theRecordHoldsChecksumsBackgroundAndOptions() throws Exception {
        Path record = folder.resolve("run.json");
        Run.of(
                        "scan",
                        "-m",
                        Run.LEXA,
                        "--background=A=0.4,C=0.2,G=0.2,T=0.2",
                        "--score=20",
                        "--record",
                        record,
                        Run.GENOME)
                .results();

        assertThat(Files.readString(record).replaceAll("\\s", ""))
                .contains(sha256(Run.LEXA), sha256(Run.GENOME), "\"T\":0.3")
                .contains("\"score\":{\"value\":\"20\",\"source\":\"commandline\"}")
                .contains("\"engine\":{\"value\":\"auto\",\"source\":\"builtin\"}");
    }

    private static String sha256(String file) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Path.of(file))));
    }

    @Test
    void theRecordOverwritesNoInputAndAFailedRunLeavesNone() throws IOException {
        Path matrix = Files.copy(Path.of(Run.LEXA), folder.resolve("m.jaspar"));
        Run.of("stats", "-m", matrix, "--length=99", "--record", matrix).assertRefused(2, "named for the record");
        assertThat(Run.of("stats", "-e", "matrix " + matrix, "--length=99", "--record", matrix)
                        .err())
                .contains("overwrite an input");
        Run.of("stats", "-m", folder.resolve("absent"), "--length=99", "--record", folder.resolve("run.json"))
                .assertRefused(1, "no such file");

        assertThat(matrix).hasSameBinaryContentAs(Path.of(Run.LEXA));
        assertThat(folder.toFile().list()).containsExactly("m.jaspar");
    }
}
