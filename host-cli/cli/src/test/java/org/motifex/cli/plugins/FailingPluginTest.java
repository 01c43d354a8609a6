package org.motifex.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motifex.cli.PluginJar.motifClass;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.search.SearchEngine;
import org.motifex.cli.PluginJar;
import org.motifex.cli.Run;

class FailingPluginTest {
    /** Its matcher behaves until it meets an N, which no simulated sequence has. */
    private static final String MODEL = """
            public record Moody(Alphabet alphabet, String mood) implements SelfMatching {
                public int minLength() { return 1; }
                public int reach() { return 1; }
                public Optional<Model> mirror() {
                    if (mood.equals("mirror")) { throw new NoSuchElementException(); }
                    return Optional.empty();
                }
                public void match(Chunk chunk, int minScore, Matches matches) {
                    for (int i = chunk.from(); i < chunk.to(); i++) {
                        if (chunk.codes()[i] == alphabet.wildcard()) {
                            switch (mood) {
                                case "throws" -> throw new IllegalStateException("met an N");
                                case "checked" -> Moody.<Error>raise(new java.io.IOException("met an N"));
                                case "needs" -> new Library();
                                default -> matches.add(i, chunk.end() + 1, 0);
                            }
                        }
                    }
                }
                static <T extends Throwable> void raise(Throwable any) throws T { throw (T) any; }
            }
            """;

    private static final String ENGINE = """
            public class Wild implements SearchEngine {
                public String name() { return "wild"; }
                public String description() { return "Runs off the end"; }
                public boolean takes(Model model) { return model instanceof Columns; }
                public int priority() { return -1; }
                public ChunkScanner prepare(List<Query> queries, SearchContext context) {
                    return (chunk, matches) -> matches.accept(0, chunk.to(), chunk.to() + 2, 2000);
                }
            }
            """;

    @TempDir
    static Path plugins;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path scratch) throws IOException {
        PluginJar.compile(
                        scratch,
                        Map.of(
                                "Odd",
                                motifClass("Odd", "new Moody(c.alphabet(), d.body())", ""),
                                "Moody",
                                MODEL,
                                "Wild",
                                ENGINE,
                                "Library",
                                "public class Library {}"))
                .keeping(entry -> !entry.contains("Library"))
                .providing(MotifClass.class, "Odd")
                .providing(SearchEngine.class, "Wild")
                .write(plugins.resolve("odd.jar"));
    }

    @ParameterizedTest
    @CsvSource({
        "throws, IllegalStateException: met an N",
        "checked, IOException: met an N",
        "needs, needs the class stranger.Library",
        "overruns, no part of its chunk",
        "mirror, NoSuchElementException"
    })
    void aModelThatFailsIsBlamedOnItsOwnJar(String mood, String cause) {
        Run run = failedScan("-e", "odd " + mood);

        run.assertRefused(1, "stranger.Moody (" + plugins.resolve("odd.jar") + ") failed", cause);
        assertThat(run.err()).doesNotContain("own-matcher");
    }

    @Test
    void aModelThatFailsInsideAPatternIsBlamedOnItsOwnJar() {
        failedScan("-m", pattern("odd throws")).assertRefused(1, "stranger.Moody (", "odd.jar", "met an N");
    }

    @ParameterizedTest
    @ValueSource(strings = {"+", "-"})
    void aMatchOutOfRangeNamesItsEngine(String strand) {
        failedScan("-e", "exact AC", "--engine", "wild", "--strand", strand)
                .assertRefused(1, "engine wild (", "odd.jar", "out of range");
    }

    @Test
    void aMatchOutOfRangeInsideAPatternNamesItsEngine() {
        failedScan("-m", pattern("exact GT"), "--engine", "wild").assertRefused(1, "engine wild (", "out of range");
    }

    private Path pattern(String secondPart) {
        return Run.file(folder, "p.pattern", "pattern p\n    a: exact AC\nand b: " + secondPart + " spacer=0..5\n");
    }

    /** Scans, and asserts that neither the output nor a part of it is left. */
    private Run failedScan(Object... options) {
        Path results = folder.resolve("results");
        assertThat(results.toFile().mkdir()).isTrue();
        List<Object> arguments = new ArrayList<>(List.of("scan", "-q", "--plugin-dir", plugins));
        arguments.addAll(List.of(options));
        arguments.addAll(
                List.of("-o", results.resolve("hits.tsv"), Run.file(folder, "s.fa", ">s\nACGTACNTACGTACGTACGT\n")));
        Run run = Run.of(arguments.toArray());
        assertThat(results).isEmptyDirectory();
        return run;
    }
}
