package org.motifex.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Packaged;

class PngWithoutFontsIT {

    @Test
    void drawsTheSamePngWithNoFontsAndNoDisplay(@TempDir Path folder) throws IOException, InterruptedException {
        Packaged.shell(folder, """
                        motifex plot logo -m "$LEXA" -o usual.png
                        echo '<fontconfig/>' > fonts.conf
                        export FONTCONFIG_FILE=$PWD/fonts.conf MOTIFEX_JAVA_OPTS=-Xlog:class+load:file=classes.txt
                        env -u DISPLAY motifex plot logo -m "$LEXA" -o bare.png
                        """).results();
        assertThat(folder.resolve("bare.png")).hasSameBinaryContentAs(folder.resolve("usual.png"));
        // Every search for a font goes through a font manager.
        assertThat(folder.resolve("classes.txt"))
                .content()
                .contains("StrokeFont")
                .doesNotContain("FontManager");
    }
}
