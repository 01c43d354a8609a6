package org.motifex.cli.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;
import org.motifex.cli.site.Installation;
import org.motifex.testdata.TestData;

/** Replays the commands and stored files of every release, which {@code testdata/README.md} describes. */
class ReleasesTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final String CONFIG = "MOTIFEX_CONFIG";

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> commandsWriteWhatTheyDid() throws IOException {
        return forEachLine("commands.txt", this::replay);
    }

    @TestFactory
    List<DynamicTest> flagsAreStillAccepted() throws IOException {
        return forEachLine("flags.txt", (release, line) -> {
            String command = line.substring(0, line.indexOf(':'));
            assertThat(errorOf(command, "--no-such-flag")).contains("Unknown option");
            for (String flag : words(line.substring(line.indexOf(':') + 1))) {
                String error = errorOf(command, flag.replace("=", ""));
                assertThat(error).as("%s %s", command, flag).doesNotContain("Unknown option");
                assertThat(error.contains("Missing required parameter for option"))
                        .as("%s %s takes a value: %s", command, flag, error)
                        .isEqualTo(flag.endsWith("="));
            }
        });
    }

    private void replay(Path release, String line) throws IOException {
        Path result = folder.resolve("result");
        Files.deleteIfExists(result);
        List<String> words = words(line);
        String name = words.remove(0);
        words.replaceAll(word -> word.equals("./result") ? result.toString() : word.replace("./", release + "/"));
        Map<String, String> environment = new HashMap<>();
        if (words.get(0).startsWith(CONFIG + "=")) {
            environment.put(CONFIG, words.remove(0).substring(CONFIG.length() + 1));
        }

        String out = Run.in(new Installation(Optional.empty(), Optional.empty(), environment), words.toArray())
                .results();

        String written = Files.exists(result) ? text(result) : out;
        ReleasedOutput.assertKept(
                name,
                text(release.resolve("results").resolve(name)),
                written.replace(result.toString(), "./result").replace(release.toString(), "."));
    }

    /** Ends a command line with a flag. The rest is just enough for the flag to be looked at. */
    private String errorOf(String command, String flag) {
        List<String> words = words(command);
        String absent = folder.resolve("absent").toString();
        switch (command) {
            case "random" -> words.addAll(flag.equals("--length") ? List.of() : List.of("--length", "1"));
            case "plot tradeoff" -> words.addAll(List.of("--sites", absent, absent));
            case "plugins", "config" -> {}
            default -> words.add(absent);
        }
        words.add(flag);
        return Run.of(words.toArray()).err();
    }

    private static List<DynamicTest> forEachLine(String file, Check check) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> entries = Files.list(TestData.file("releases"))) {
            for (Path release : entries.filter(Files::isDirectory).sorted().toList()) {
                for (String line : Files.readAllLines(release.resolve(file))) {
                    if (!line.isBlank() && !line.startsWith("#")) {
                        tests.add(dynamicTest(release.getFileName() + " " + line, () -> check.on(release, line)));
                    }
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static List<String> words(String line) {
        return new ArrayList<>(WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList());
    }

    /** Unlike {@code Files.readString}, this also takes a binary file. */
    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    private interface Check {
        void on(Path release, String line) throws IOException;
    }
}
