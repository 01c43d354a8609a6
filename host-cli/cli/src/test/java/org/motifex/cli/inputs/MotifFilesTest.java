package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

class MotifFilesTest {
    private static final String ROWS = "\n9 0 0 0\n0 9 0 0\n0 0 9 0\n";

    @TempDir
    Path folder;

    @Test
    void aFolderIsReadInNameOrderWithoutHiddenFiles() throws IOException {
        Run.file(folder, "b", ">ACG\tsecond\t1" + ROWS);
        Run.file(folder, "a", ">ACG\tfirst\t1" + ROWS);
        Run.file(folder, ".DS_Store", "junk");
        Files.createDirectory(folder.resolve("inner"));
        Run run = Run.of("stats", "--length", 100, "-m", folder);
        assertThat(run.column("motif")).containsExactly("first", "second");
        assertThat(run.err()).containsOnlyOnce("thresholds").contains("inner: a folder inside a folder");
    }

    @Test
    void aFoldersSkipsAndChoicesAreEachCountedInOneLine() {
        Run.file(folder, "a", "Pos\tA\tC\tG\tT\n");
        Run.file(folder, "b", "");
        Run.file(folder, "c", "These motifs came from a paper.\n");
        Run.file(folder, "d", ">m\n1 -1 0 0\n");
        Run.file(folder, "e", ">n\n1 -1 0 0\n");
        Run run = Run.of("stats", "--length", 100, "-m", folder);
        assertThat(run.column("motif")).containsExactly("m", "n");
        assertThat(run.err())
                .containsOnlyOnce("3 empty or unsupported entries")
                .containsOnlyOnce("is skipped")
                .containsOnlyOnce("motif m, like 1 more, is taken as weights");
    }

    @Test
    void aCustomAlphabetIsNamed() {
        String meme = "MEME version 5\nALPHABET x\nA ~ T\nC ~ G\nm ~ 1\nEND ALPHABET\nMOTIF x\n";
        Run run = Run.of("stats", "--length", 100, "-m", Run.file(folder, "a", meme));
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("custom alphabets");
    }

    @Test
    void anEmptyFolderIsRefused() {
        Run run = Run.of("stats", "--length", 100, "-m", folder);
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("holds no motif");
    }

    @Test
    void repeatedIdsAreKeptWithOneWarning() {
        Path file = Run.file(folder, "a", ">m" + ROWS + ">n" + ROWS);
        Run run = Run.of("stats", "--length", 100, "-m", file, "-m", file);
        assertThat(run.column("motif")).containsExactly("m", "n", "m", "n");
        assertThat(run.err()).containsOnlyOnce("several motifs have the ID m (2 IDs are repeated)");
    }

    @Test
    void wordsThatCouldBeAlignedSitesComeWithTheRemedy() {
        Run aligned = Run.of("stats", "--length", 100, "-m", Run.file(folder, "a", ">a\nACGT\n>b\nACGA\n>c\nACGC\n"));
        assertThat(aligned.column("motif")).containsExactly("a", "b", "c");
        assertThat(aligned.err()).contains("motifex build");
        Run ragged = Run.of("stats", "--length", 100, "-m", Run.file(folder, "b", ">a\nACGT\n>b\nACGAA\n>c\nACGC\n"));
        assertThat(ragged.err()).doesNotContain("motifex build");
    }
}
