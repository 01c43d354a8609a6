package org.motifex.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.hit.HitWriter;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

class PluginCheckTest {
    @TempDir
    Path folder;

    /** Compiles a hit writer into a jar of its own. */
    private Path writerJar(String name, String ending) throws IOException {
        Path source = Run.file(folder, "Starts.java", """
                import java.util.List;
                import org.motifex.api.hit.*;
                public class Starts implements HitWriter {
                    public String name() { return "starts"; }
                    public String description() { return "The start of each hit"; }
                    public Layout layout(List<ExtraColumn> extras) {
                        return new Layout() {
                            public String header() { return ""; }
                            public void append(Hit hit, org.motifex.api.Utf8Text text) {
                                text.append(hit.start() + "%s");
                            }
                        };
                    }
                }
                """.formatted(ending));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        Path jar = folder.resolve(name);
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String file : List.of("Starts.class", "Starts$1.class")) {
                out.putNextEntry(new JarEntry(file));
                Files.copy(folder.resolve(file), out);
            }
            out.putNextEntry(new JarEntry("META-INF/services/" + HitWriter.class.getName()));
            out.write("Starts\n".getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }

    @Test
    void aSoundJarPassesAloneOrInAFolderWhateverLiesBesideIt() throws IOException {
        Path jar = writerJar("sound/starts.jar", "\\n");
        assertThat(Run.of("plugins", "--check", jar.getParent()).column("result"))
                .containsOnly("passed");

        Run.file(jar.getParent(), "corrupt.jar", "no jar");
        Run run = Run.of("plugins", "--check", jar);
        assertThat(run.column("result")).containsOnly("passed");
        assertThat(run.column("check")).contains("loads", "name", "whole-lines", "hostile-names");
        assertThat(run.column("name")).containsOnly("", "starts");
    }

    @Test
    void aBrokenPromiseFailsTheRunAndIsNamed() throws IOException {
        Run run = Run.of("plugins", "--check", writerJar("starts.jar", ""));
        run.assertRefused(1, "1 failed");
        assertThat(run.out()).contains("hit-writer\tstarts\twhole-lines\tfailed\ta hit lacks its line end");
    }

    @Test
    void aJarThatDoesNotLoadFailsUnderItsOwnName() {
        Path jar = Run.file(folder, "corrupt.jar", "no jar");
        Run run = Run.of("plugins", "--check", jar);
        run.assertRefused(1, "1 failed");
        assertThat(run.out()).contains("loads\tfailed\t" + jar);
    }

    @Test
    void anEmptyFolderOrAMissingJarIsNoSuccess() {
        Run.of("plugins", "--check", folder).assertRefused(1, "1 failed");
        Run.of("plugins", "--check", folder.resolve("absent.jar")).assertRefused(1, "absent.jar", "no such jar");
    }

    @Test
    void everyBuiltInModuleRunsTheContractsOverItsProviders() throws IOException {
        try (Stream<Path> modules = Files.list(TestData.checkout().resolve("plugins"))) {
            assertThat(modules.filter(
                            module -> Files.isDirectory(module.resolve("src/main/resources/META-INF/services"))))
                    .isNotEmpty()
                    .allSatisfy(module -> assertThat(module.resolve("src/test"))
                            .isDirectoryRecursivelyContaining("glob:**/ProvidersTest.java"));
        }
    }
}
