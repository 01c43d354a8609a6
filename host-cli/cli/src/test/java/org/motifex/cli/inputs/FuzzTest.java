package org.motifex.cli.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.InputException;
import org.motifex.cli.Run;
import org.motifex.cli.site.Installation;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.sequence.SequenceFiles;

/**
 * Damaged inputs of every kind give a result or one clean line. {@code -Dmotifex.fuzz.rounds=N} runs longer, and {@code
 * -Dmotifex.fuzz.seed=N} differently.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("motifex.fuzz.rounds", 4);
    private static final long SEED = Long.getLong("motifex.fuzz.seed", 1);

    /** A reader alone is far quicker than a whole command, so it gets this many more cases. */
    private static final int READINGS_PER_ROUND = 20;

    private static final Duration HANG = Duration.ofMinutes(1);
    private static final Pattern UNCLEAN =
            Pattern.compile("internal error|out of memory|\\w(Exception|Error)\\b| failed: ");
    private static final String TWO_BIT = "4327411a000000000100000000000000017316000000"
            + "10000000010000000200000002000000010000000400000003000000000000001b9ce427";

    private final PluginCatalog plugins = PluginCatalog.load(List.of(), warning -> {});
    private final Map<String, String> faults = new TreeMap<>();

    @TempDir
    Path folder;

    /** A sound input, and the command that takes it, with words in capitals for what {@link #run} fills in. */
    private record Seed(String command, String text) {}

    @BeforeEach
    void writeSequences() {
        Run.file(folder, "DNA", ">s\nTACTGTATGAGCATACAGTATTGACAGGCTTAGCATGCATGCATATAATGAATTC\n");
        Run.file(folder, "PROTEIN", ">p\nMKNLSAAKQQEVFDLIRDHISQTGMPPTRAEIAQRLGFRS\n");
    }

    @Test
    void everySeedIsSound() throws IOException {
        for (Seed seed : seeds()) {
            Run run = run(seed.command(), seed.text());
            if (run.status() != 0) {
                note(run.err(), seed.text());
            }
        }

        assertThat(faults).isEmpty();
    }

    @Test
    void damagedInputGivesAResultOrACleanError() throws IOException {
        for (Seed seed : seeds()) {
            Mutator mutator = new Mutator(SEED + seed.text().hashCode());
            for (int round = 0; round < ROUNDS; round++) {
                assertTimeoutPreemptively(HANG, () -> fuzz(seed, mutator), seed::toString);
            }
        }

        assertThat(faults).isEmpty();
    }

    private void fuzz(Seed seed, Mutator mutator) throws IOException {
        String text = mutator.mutate(seed.text());
        Run run = run(seed.command(), text);
        if (UNCLEAN.matcher(run.err()).find()
                || (run.status() != 0 && !run.err().startsWith("motifex: "))) {
            note(run.err(), text);
        }
        for (int reading = 0; reading < READINGS_PER_ROUND; reading++) {
            text = mutator.mutate(seed.text());
            try {
                read(seed.command(), text);
            } catch (InputException e) {
                assertThat(e.getMessage()).doesNotContain("\n");
            } catch (RuntimeException e) {
                note(e.toString(), text);
            }
        }
    }

    private void note(String fault, String text) {
        faults.putIfAbsent(
                fault.substring(0, Math.min(fault.length(), 250)), text.substring(0, Math.min(text.length(), 300)));
    }

    private void read(String command, String text) throws IOException {
        if (command.contains("-m FILE") || command.equals("build FILE")) {
            new MotifFiles(plugins, note -> {}).read(write(text));
        } else if (command.endsWith("LEXA FILE")) {
            try (SequenceFiles files = new SequenceFiles(List.of(write(text)), plugins, warning -> {})) {
                files.likelyAlphabets();
            }
        }
    }

    private Run run(String command, String text) throws IOException {
        Path file = write(text);
        Map<String, String> environment =
                command.contains("CONFIGURED") ? Map.of("MOTIFEX_CONFIG", file.toString()) : Map.of();
        Object[] args = Stream.of(command.replace(" CONFIGURED", "").split(" "))
                .map(word -> switch (word) {
                    case "FILE" -> file;
                    case "TEXT" -> text.strip().replace('\0', ' '); // no argument can hold a NUL
                    case "SCORED" -> "scored ACGT min=6 table=" + file;
                    case "LEXA" -> Run.LEXA;
                    case "DNA", "PROTEIN" -> folder.resolve(word);
                    default -> word;
                })
                .toArray();
        return Run.in(new Installation(Optional.empty(), Optional.empty(), environment), args);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("input"), text, ISO_8859_1);
    }

    private List<Seed> seeds() throws IOException {
        List<Seed> seeds = new ArrayList<>();
        try (InputStream listed = FuzzTest.class.getResourceAsStream("fuzz-seeds.txt")) {
            Stream.of(new String(listed.readAllBytes(), ISO_8859_1).split("(?m)^=== "))
                    .skip(1)
                    .map(entry -> entry.split("\\R", 2))
                    .forEach(entry -> seeds.add(new Seed(entry[0], entry[1])));
        }
        Path shard = folder.resolve("shard");
        Run.of("scan", "-m", Run.LEXA, "--shard", "1/1", "-o", shard, folder.resolve("DNA"))
                .results();
        seeds.add(new Seed("merge FILE", Files.readString(shard, ISO_8859_1)));
        seeds.add(new Seed("scan -m LEXA FILE", new String(HexFormat.of().parseHex(TWO_BIT), ISO_8859_1)));
        return seeds;
    }
}
