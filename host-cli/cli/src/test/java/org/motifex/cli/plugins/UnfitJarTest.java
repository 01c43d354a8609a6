package org.motifex.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motifex.cli.PluginJar.motifClass;
import static org.motifex.cli.PluginJar.residue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.motif.MotifClass;
import org.motifex.cli.PluginJar;
import org.motifex.cli.Run;

class UnfitJarTest {
    private static PluginJar classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        String a = residue("0");
        classes = PluginJar.compile(
                scratch,
                Map.of(
                        "Good", motifClass("Good", a, ""),
                        "Library", "public class Library {}",
                        "Needy", motifClass("Needy", a, "Object library = new Library();"),
                        "Heir", "public class Heir extends Needy { public String name() { return \"heir\"; } }",
                        "Throwing",
                                motifClass("Throwing", a, "public Throwing() { throw new Error(\"no\\nlicence\"); }"),
                        "Early", motifClass("Early", a, "static int size = Integer.parseInt(\"many\");"),
                        "Nameless", "public class Nameless extends Good { public String name() { return null; } }",
                        "Novel", motifClass("Novel", a, "Object value = new org.motifex.api.Novelty();"),
                        "Novelty", "package org.motifex.api; public class Novelty {}"));
    }

    @Test
    void aTruncatedJarIsLeftOut() throws IOException {
        Path jar = classes.providing(MotifClass.class, "Good").write(folder.resolve("odd.jar"));
        Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 500));

        assertOneWarning("exact A", "corrupt", "copy it again");
    }

    @Test
    void aJarWithNoProviderIsLeftOut() throws IOException {
        classes.write(folder.resolve("odd.jar"));

        assertOneWarning("exact A", "lists no provider", "subfolder");
    }

    @Test
    void anEmptyListOfProvidersIsReported() throws IOException {
        classes.providing(MotifClass.class).write(folder.resolve("odd.jar"));

        assertOneWarning("exact A", "lists no provider");
    }

    @ParameterizedTest
    @CsvSource({"0.10.0, needs version 0.10", "99.0, upgrade Motifex", "latest, gives 'latest'"})
    void aJarThatStatesAnUnknownApiIsLeftOut(String version, String expected) throws IOException {
        classes.providing(MotifClass.class, "Good").statingApi(version).write(folder.resolve("odd.jar"));

        assertOneWarning("exact A", expected);
        assertThat(scan("good").err()).contains("there is no motif class 'good'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.3", "0.1", "0.1.7-SNAPSHOT"})
    void aJarForThisApiOrAnOlderOneLoads(String version) throws IOException {
        classes.providing(MotifClass.class, "Good").statingApi(version).write(folder.resolve("odd.jar"));

        assertThat(scan("good").column("start")).containsExactly("3");
        assertThat(scan("good").err()).isEmpty();
    }

    @Test
    void aKindOfPluginFromANewerApiIsReported() throws IOException {
        classes.providing(MotifClass.class, "Good")
                .with("META-INF/services/org.motifex.api.Novelty", "stranger.Good")
                .write(folder.resolve("odd.jar"));

        assertOneWarning("good", "org.motifex.api.Novelty", "upgrade Motifex");
    }

    @ParameterizedTest
    @CsvSource({
        "Needy Heir, needs the class stranger.Library, subfolder",
        "Novel, org.motifex.api.Novelty from a newer plugin API, upgrade Motifex",
        "Throwing, stranger.Throwing could not be instantiated: java.lang.Error: no licence, authors",
        "Early, NumberFormatException, authors",
        "Nameless, stranger.Nameless has no name, authors",
        "Absent, stranger.Absent not found, disable"
    })
    void aProviderThatCannotBeCreatedSparesTheJarsOthers(String providers, String cause, String remedy)
            throws IOException {
        classes.keeping(entry -> !entry.contains("Library"))
                .providing(MotifClass.class, (providers + " Good").split(" "))
                .write(folder.resolve("odd.jar"));

        assertOneWarning("good", cause, remedy);
    }

    @Test
    void aMethodFromANewerApiIsToldByItsLinkageError() throws IOException {
        PluginJar.compile(
                        folder,
                        Map.of(
                                "Score",
                                        "package org.motifex.api.model;"
                                                + " public class Score { public static int best() { return 0; } }",
                                "Later", motifClass("Later", residue("0"), "int best = Score.best();"),
                                "Good", motifClass("Good", residue("0"), "")))
                .providing(MotifClass.class, "Later", "Good")
                .write(folder.resolve("odd.jar"));

        assertOneWarning("good", "another version of the plugin API", "upgrade Motifex");
    }

    @Test
    void aClassForANewerJavaNamesBothReleases() throws IOException {
        classes.forJava("stranger/Needy.class", 99)
                .providing(MotifClass.class, "Needy", "Good")
                .write(folder.resolve("odd.jar"));

        assertOneWarning(
                "good", "needs Java 99, and this is Java " + Runtime.version().feature(), "JAVA_HOME");
    }

    @Test
    void aCommandThatNeedsNoPluginOpensNoJar() {
        Run.file(folder, "odd.jar", "no jar");

        Run run = Run.of("config", "--plugin-dir", folder);

        assertThat(run.results()).startsWith("section");
        assertThat(run.err()).isEmpty();
    }

    /** Both a scan with a motif that matches A and the list of plugins work, with one warning about the jar. */
    private void assertOneWarning(String motif, String... parts) {
        Run scan = scan(motif);
        assertThat(scan.column("start")).containsExactly("3");
        for (Run run : List.of(scan, Run.of("plugins", "--plugin-dir", folder))) {
            run.assertRefused(0, parts);
            assertThat(run.err()).startsWith("motifex: warning: " + folder.resolve("odd.jar"));
        }
    }

    private Run scan(String motif) {
        return Run.of("scan", "-q", "--plugin-dir", folder, "-e", motif, Run.file(folder, "s.fa", ">s\nGCACG\n"));
    }
}
