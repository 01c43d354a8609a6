package org.motifex.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Packaged;
import org.motifex.cli.Run;

/** The scripts that start and build the product leave a site's choices alone. */
class LauncherIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, UseG1GC += true",
        "JAVA_TOOL_OPTIONS, -Xmx64m, MaxHeapSize += 67108864",
        "JDK_JAVA_OPTIONS, -XX:MaxInlineLevel=7 -Xshare:off -Xlog:gc, MaxInlineLevel += 7",
        "_JAVA_OPTIONS, -XX:MaxHeapSize=64m, MaxHeapSize += 67108864",
        "MOTIFEX_JAVA_OPTS, -XX:+UseParallelGC, UseParallelGC += true"
    })
    void theSitesOptionsWinAndTheJvmKeepsOffStandardOutput(String variable, String options, String flag)
            throws Exception {
        Run run = Packaged.shell(folder, variable + "='" + options + " -XX:+PrintFlagsFinal' motifex --version");

        assertThat(run.results()).containsIgnoringCase("motifex").hasLineCount(1);
        assertThat(run.err()).containsPattern(flag);
    }

    @ParameterizedTest
    @CsvSource({
        "'', -q -e 'exact ACGT' --strand both -o hits small.fa, 1",
        "'', -e 'exact ACGT' large.fa, 4",
        "'', -e 'exact ACGT' < small.fa -, 4",
        "'', -e 'exact ACGT' small.fa large.fa, 4",
        "'', -e 'exact ACGT' --engine portable small.fa, 4",
        "'', -e 'repeat length=10 gap=0..5 min=9' small.fa, 4",
        "env -u MOTIFEX_CONFIG XDG_CONFIG_HOME=$PWD, -e 'exact ACGT' small.fa, 4",
        "'', -m $LEXA small.fa, 4",
        "'', small.fa -e, 4",
        "JDK_JAVA_OPTIONS=-XX:+TieredCompilation, -e 'exact ACGT' small.fa, 4"
    })
    void onlyATinyScanGoesWithoutTheOptimisingCompiler(String site, String words, int level) throws Exception {
        Run run = Packaged.shell(folder, """
                printf '>s\\nTTACGTTT\\n' > small.fa
                motifex random --quiet --length 9000k --seed 1 > large.fa
                mkdir motifex; printf '[defaults]\\nengine = portable\\n' > motifex/motifex.conf
                %s MOTIFEX_JAVA_OPTS=-XX:+PrintFlagsFinal motifex scan %s > out""".formatted(site, words));

        assertThat(run.err()).containsPattern("TieredStopAtLevel += " + level);
    }

    @Test
    void aJvmThatLacksATuningFlagStarts() throws Exception {
        Run run = Packaged.shell(folder, """
                mkdir bin
                printf '#!/bin/bash\\nexec "%s" "${@/FreqInlineSize/Unknown}"\\n' "$JAVA_HOME/bin/java" > bin/java
                chmod +x bin/java
                JAVA_HOME=$PWD motifex --version""");

        assertThat(run.results()).containsIgnoringCase("motifex");
    }

    @Test
    void aRebuildKeepsWhatTheSiteAddedAndAFailedOneKeepsAll() throws Exception {
        Run run = Packaged.shell(folder, """
                cp "$CHECKOUT/motifex" .; mkdir tools; PATH=$PWD/tools:$PATH
                cat > tools/mvn <<'END'
                #!/bin/sh -e
                [ "$JAR" != broken ]
                mkdir -p host-cli/cli/target/motifex; cd host-cli/cli/target/motifex; mkdir bin plugins
                touch "plugins/$JAR.jar"; printf '#!/bin/sh\\necho %s\\n' "$JAR" > bin/motifex; chmod +x bin/motifex
                END
                chmod +x tools/mvn
                pull() { touch pom.xml; touch -t 200001010000 target/motifex/built; }
                JAR=first ./motifex
                mkdir target/motifex/etc; touch target/motifex/{etc/motifex.conf,plugins/ours.jar}
                pull; JAR=second ./motifex
                pull; JAR=broken ./motifex || target/motifex/bin/motifex
                (cd target/motifex; echo etc/* plugins/*)
                chmod 555 target
                $([ "$(id -u)" != 0 ] || echo setpriv --bounding-set=-all) ./motifex 2> refusal || wc -l < refusal
                chmod 755 target; cat refusal >&2""");

        assertThat(run.results().lines())
                .containsExactly(
                        "first", "second", "second", "etc/motifex.conf plugins/ours.jar plugins/second.jar", "1");
        assertThat(run.err()).contains("the build failed", "you may not write");
    }
}
