package org.motifex.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Packaged;
import org.motifex.cli.Run;
import org.motifex.cli.inputs.StructuredFilesTest;

class LazyLibrariesIT {
    @TempDir
    Path folder;

    @Test
    void aLibraryIsLoadedOnlyForItsKindOfFile() throws Exception {
        Run.file(folder, "s.fa", ">s\nTTCACGTG\n");
        Run.file(folder, "m.xml", StructuredFilesTest.STREME);
        Files.write(
                folder.resolve("m.json.zst"), Zstd.compress(StructuredFilesTest.JSON.getBytes(StandardCharsets.UTF_8)));

        Run run = Packaged.shell(folder, """
                for motifs in "$LEXA" m.xml m.json.zst; do
                    rm -f classes
                    MOTIFEX_JAVA_OPTS=-Xlog:class+load:file=classes motifex scan -q -p 0.05 -m "$motifs" s.fa > hits
                    echo $(grep -Eo ' (javax.xml.stream|com.fasterxml|com.github.luben)' classes | sort -u)
                done""");

        assertThat(run.results()).isEqualTo("\njavax.xml.stream\ncom.fasterxml com.github.luben\n");
    }
}
