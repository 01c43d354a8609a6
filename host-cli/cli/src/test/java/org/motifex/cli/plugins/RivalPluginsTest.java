package org.motifex.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.motifex.cli.PluginJar.motifClass;
import static org.motifex.cli.PluginJar.residue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.motif.MotifClass;
import org.motifex.cli.PluginJar;
import org.motifex.cli.Run;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.plugin.PluginPolicy;

/** Two plugins each bring the class {@code twin}, a class of their own, and their own version of one library. */
class RivalPluginsTest {
    @TempDir
    static Path plugins;

    @BeforeAll
    static void install(@TempDir Path scratch) throws IOException {
        String model = residue("Library.code()");
        Map<String, String> sources = Map.of(
                "Twin", motifClass("Twin", model, ""),
                "First", motifClass("First", model, ""),
                "Second", motifClass("Second", model, ""));
        compile(scratch, sources, 0)
                .providing(MotifClass.class, "Twin", "First")
                .write(plugins.resolve("first.jar"));
        PluginJar second = compile(scratch, sources, 1);
        second.keeping(entry -> entry.contains("Library")).write(plugins.resolve("second/library.jar"));
        second.keeping(entry -> !entry.contains("Library"))
                .providing(MotifClass.class, "Twin", "Second")
                .write(plugins.resolve("second/second.jar"));
    }

    private static PluginJar compile(Path scratch, Map<String, String> sources, int code) throws IOException {
        Map<String, String> all = new HashMap<>(sources);
        all.put("Library", "public class Library { public static int code() { return " + code + "; } }");
        return PluginJar.compile(scratch, all);
    }

    @Test
    void eachUsesItsOwnVersionOfALibrary() {
        Run run = scan("first", "second");

        assertThat(run.column("match")).containsExactly("A", "C");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aSharedNameCannotBeUsed() {
        scan("first", "twin").assertRefused(1, "first.jar", "second", "motif class twin", "prefer", "disable");
    }

    @Test
    void theListOfPluginsShowsBothAndWarns() {
        Run run = Run.of("plugins", "--plugin-dir", plugins);

        assertThat(run.column("name")).filteredOn("twin"::equals).hasSize(2);
        run.assertRefused(0, "warning", "first.jar", "motif class twin", "cannot be used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"first.jar", "second"})
    void thePreferredJarWinsAndThatIsSaid(String jar) {
        for (String entry : List.of(jar, plugins.resolve(jar).toString())) {
            PluginCatalog catalog = load(List.of(), List.of("other.jar", entry, "first.jar"));

            assertThat(catalog.named(PluginKind.MOTIF_CLASS, "twin").jar()).endsWith(jar);
            assertThat(names(catalog)).containsOnlyOnce("twin", "first", "second");
            assertThat(catalog.sharedNames()).singleElement().asString().contains(jar + " wins");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"first", "motif-class:first", "first.jar"})
    void aDisabledPluginIsGoneAndTheErrorSaysWhy(String entry) {
        PluginCatalog catalog = load(List.of(entry, "engine:second"), List.of());

        assertThat(names(catalog)).contains("second").doesNotContain("first");
        assertThatThrownBy(() -> catalog.named(PluginKind.MOTIF_CLASS, "first"))
                .hasMessageContainingAll("disable", entry);
    }

    @Test
    void aDisabledJarIsNeverOpened(@TempDir Path folder) {
        Run.file(folder, "corrupt.jar", "no jar");
        List<String> warnings = new ArrayList<>();

        names(PluginCatalog.load(List.of(folder), new PluginPolicy(List.of("corrupt.jar"), List.of()), warnings::add));

        assertThat(warnings).isEmpty();
    }

    private static PluginCatalog load(List<String> disabled, List<String> preferred) {
        return PluginCatalog.load(List.of(plugins), new PluginPolicy(disabled, preferred), Assertions::fail);
    }

    private static List<String> names(PluginCatalog catalog) {
        return catalog.all(PluginKind.MOTIF_CLASS).stream().map(Installed::name).toList();
    }

    private static Run scan(String one, String other) {
        Path sequence = Run.file(plugins, "s.fa", ">s\nGATCG\n");
        return Run.of("scan", "-q", "--strand", "+", "--plugin-dir", plugins, "-e", one, "-e", other, sequence);
    }
}
