package org.motifex.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Packaged;
import org.motifex.cli.Run;

class PackagedProductIT {
    @TempDir
    Path folder;

    @Test
    void aPipeIntoHeadEndsQuietly() throws Exception {
        Run run = Packaged.shell(folder, "motifex scan -m \"$LEXA\" -p 0.01 \"$GENOME\" | head -2");

        assertThat(run.results()).hasLineCount(2);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void pipesGiveTheSameHitsAsFilesEvenWhenReadTwice() throws Exception {
        Run run = Packaged.shell(folder, """
                scan() { motifex scan -q -p 1e-7 --background input:1 "$@"; }
                scan -m "$LEXA" "$GENOME" > file.tsv
                gzip -dc "$GENOME" | scan -m <(cat "$LEXA") - | cmp - file.tsv
                scan -m "$LEXA" <(cat "$GENOME") | cmp - file.tsv
                cat file.tsv""");

        assertThat(run.column("match")).contains("TACTGTATGAGCATACAGTA");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void eachPluginComesFromItsJarAndLeavesWithIt() throws Exception {
        Run run = Packaged.shell(folder, """
                cp -R "$HOME_DIR" "my copy"
                mkdir site && mv "my copy"/plugins/*hit-writers* site/
                ln -s "my copy/bin/motifex" link
                ./link plugins | grep -c hit-writer || true
                ./link plugins --plugin-dir site | grep ^hit-writer.tsv
                (cd site && MOTIFEX_PLUGIN_PATH=: ../link plugins | grep -c hit-writer || true)""");

        assertThat(run.results()).matches("0\nhit-writer\ttsv\t\\d[^\t]*\tsite/motifex-hit-writers-.*\\.jar\t.+\n0\n");
    }

    @Test
    void aCommandLeavesWithItsJarAndTakesNoOtherAlong() throws Exception {
        Run run = Packaged.shell(folder, """
                cp -R "$HOME_DIR" copy
                providers() { copy/bin/motifex plugins | cut -f1,2; }
                providers > before
                rm copy/plugins/motifex-stats-*.jar
                providers | diff before - | grep '^[<>]' || true
                copy/bin/motifex stats 2>&1 | grep -o "there is no command 'stats'" || true
                copy/bin/motifex plot logo -q -m "$LEXA" --device svg | grep -c '</svg>'""");

        assertThat(run.results()).isEqualTo("< command\tstats\nthere is no command 'stats'\n1\n");
    }

    @Test
    void everyJarIsAModuleOfItsOwnPackagesAndNoPluginLeansOnTheHostsToolkit() throws IOException {
        List<Path> jars;
        try (Stream<Path> files = Files.walk(Packaged.HOME)) {
            jars = files.filter(file -> file.getFileName().toString().matches("motifex.*\\.jar"))
                    .toList();
        }
        assertThat(jars).isNotEmpty().allSatisfy(jar -> {
            try (JarFile file = new JarFile(jar.toFile())) {
                String module = file.getManifest().getMainAttributes().getValue("Automatic-Module-Name");
                assertThat(module).startsWith("org.motifex.");
                for (JarEntry entry : Collections.list(file.entries())) {
                    if (entry.getName().endsWith(".class")) {
                        assertThat(entry.getName()).startsWith(module.replace('.', '/') + "/");
                        String code =
                                new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                        assertThat(module.startsWith("org.motifex.plugins.") && code.contains("org/motifex/toolkit"))
                                .as(entry.getName())
                                .isFalse();
                    }
                }
            }
        });
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void jasparOnEColiGivesTheSameBytesFromEveryEngineAndThreadCount() throws Exception {
        Run run = Packaged.shell(folder, """
                scan() {
                    motifex scan -q -m "$MOTIFEX_DATA/motifs/jaspar2024-vertebrates.jaspar" "$@"
                }
                genome=$MOTIFEX_DATA/sequences/ecoli-k12.fna.gz
                scan "$genome" > hits.tsv
                scan --threads 1 --engine portable "$genome" | cmp - hits.tsv
                scan --threads 2 --engine vector "$genome" | cmp - hits.tsv
                gzip -dc "$genome" | sed -n 1,2000p > start.fa
                scan --engine brute-force start.fa | cmp - <(scan start.fa)
                tail -n +2 hits.tsv | wc -l
                grep -m1 MA0069.1 hits.tsv | cut -f2-4,7,8""");

        assertThat(run.results()).isEqualTo("762062\n1784\t1797\t-\t12.061\t2.7265e-05\n");
        assertThat(run.err().lines())
                .isNotEmpty()
                .allMatch(line -> line.contains("98 motifs") || line.contains("do not fit the background"));
    }
}
