package org.motifex.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.DocumentedLinksTest;
import org.motifex.cli.Packaged;

/** Installs the tar.gz as docs/site.md says, under a path with a space and behind a link. */
class ArchiveIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws Exception {
        shell("""
                mkdir "my tools" bin
                tar -xzf "$HOME_DIR-$(motifex --version | cut -d' ' -f2).tar.gz" -C "my tools" --strip-components=1
                ln -s "../my tools/bin/motifex" bin/motifex
                """);
    }

    private static String shell(String script) throws Exception {
        return Packaged.shell(folder, script).results();
    }

    @Test
    void aRunWritesNothingInTheInstallationAndRecordsAPipe() throws Exception {
        assertThat(shell("""
                touch before
                cat "$GENOME" | bin/motifex scan -m "$LEXA" -p 1e-7 --strand + --record run.json - | wc -l
                find "my tools" -newer before
                for file in "$GENOME" "my tools"/plugins/*.jar; do
                    grep -q "$(sha256sum <"$file" | cut -c-64)" run.json
                done
                """).strip()).isEqualTo("16");
    }

    @Test
    void theConfigurationAddsAFolderAndChoosesAmongNamesakes() throws Exception {
        assertThat(shell("""
                unset MOTIFEX_CONFIG
                export XDG_CONFIG_HOME=$PWD/user
                mkdir -p user/motifex/jars
                cp "my tools"/plugins/*hit-writers*.jar user/motifex/jars/mine.jar
                printf '[plugins]\\nfolder = jars\\n' >user/motifex/motifex.conf
                printf '>s\\nTTGACA' >s.fa
                bin/motifex scan -e 'exact TTGACA' s.fa 2>&1 || true
                echo 'prefer = mine.jar' >>user/motifex/motifex.conf
                bin/motifex scan -e 'exact TTGACA' s.fa
                """)).contains("mine.jar", "s\t1\t6\t+");
    }

    @Test
    void theShellCompletesOptions() throws Exception {
        assertThat(shell("""
                source "my tools/share/bash-completion/completions/motifex"
                set +e
                COMP_LINE='motifex scan --p-v' COMP_WORDS=(motifex scan --p-v) COMP_CWORD=2
                _complete_motifex
                echo "${COMPREPLY[@]}"
                """)).isEqualTo("--p-value\n");
    }

    @Test
    void commandsHaveManPagesThatListTheirPlugins() {
        assertThat(folder.resolve("my tools/share/man/man1/motifex-plot-hits.1"))
                .content()
                .contains("\\-\\-p\\-value", "stem\\-loop");
    }

    @Test
    void theManualHasWhatItLinksToAndWhatItsCommandsRead() throws Exception {
        for (String page : shell("find 'my tools' -name '*.md'").lines().toList()) {
            assertThat(DocumentedLinksTest.deadLinks(folder.resolve(page))).isEmpty();
        }
        assertThat(shell("""
                cd "my tools/share/doc/motifex"
                test -x examples/snakemake/slurm/job-status
                ../../../bin/motifex scan -m examples/beta-globin/promoter.pattern -p 2e-9 testdata/sequences/humhbb.fa
                """)).contains("ccaat:62061-62065");
    }

    @Test
    void everyJarOfAThirdPartyIsCredited() throws Exception {
        List<String> jars = shell("find 'my tools' -name '*.jar' ! -name 'motifex*' -exec basename {} \\;")
                .lines()
                .toList();
        assertThat(folder.resolve("my tools/share/doc/motifex/THIRD-PARTY.md"))
                .content()
                .contains(jars);
    }
}
