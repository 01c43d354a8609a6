package org.motifex.testing.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.command.Command;
import org.motifex.api.command.Option;
import org.motifex.api.command.PluginKinds;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.testing.CommandRunner;

/**
 * The promises of a {@link Command}.
 *
 * @param samples further options for its runs, each as {@code name=value}
 */
record CommandChecks(Command plugin, List<String> samples, CommandRunner runner) {
    /** What the command line adds to every command. */
    private static final Set<String> RESERVED =
            Set.of("-o", "--output", "-q", "--quiet", "-h", "--help", "--record", "--plugin-dir");

    private static final String SITE = "TGACGCAT";
    private static final String MATRIX = """
            >M1 planted
            A [  1  0 18  1  0  1 17  0 ]
            C [  1  1  1 17  1 18  1  1 ]
            G [  0 18  0  1 18  0  1  1 ]
            T [ 18  1  1  1  1  1  1 18 ]
            """;

    List<Check> checks() {
        return List.of(
                new Check("arguments", this::declaresUsableArguments),
                new Check("values", () -> plugin.arguments().forEach(CommandChecks::parses)),
                new Check("examples", this::examplesNameIt),
                new Check("runs", () -> run(List.of(1))),
                new Check("repeatable", this::isRepeatable));
    }

    private void declaresUsableArguments() {
        List<Option<?>> arguments = plugin.arguments();
        Expect.that(arguments.equals(plugin.arguments()), "the options change between calls; keep each in a constant");
        Expect.that(arguments.stream().filter(Option::isOperand).count() <= 1, "there is more than one operand");
        Set<String> seen = new HashSet<>();
        for (Option<?> option : arguments) {
            DeclarationChecks.isDescribed(option.parameter());
            for (String spelling : Stream.concat(Stream.of(option.toString()), option.aliases().stream())
                    .toList()) {
                Expect.that(
                        option.isOperand() || spelling.matches("-[A-Za-z]|--[a-z][a-z0-9-]*"),
                        "'" + spelling + "' is not spelled like -x or --name");
                Expect.that(!RESERVED.contains(spelling), "the command line gives every command " + spelling);
                Expect.that(seen.add(spelling), spelling + " is declared twice");
            }
        }
        Expect.that(PluginKinds.all().containsAll(plugin.uses()), "it uses something that is not a kind of plugin");
    }

    private static void parses(Option<?> option) {
        Stream.concat(option.standardValue().stream(), option.choices().stream())
                .forEach(value -> Expect.that(
                        takes(option, value), option + " refuses '" + value + "', its default or one of its choices"));
        Inputs.ODD_VALUES.forEach(value -> takes(option, value));
    }

    private static boolean takes(Option<?> option, String value) {
        try {
            return option.parameter().parser().apply(value) != null;
        } catch (IllegalArgumentException | InputException refusal) {
            return false;
        } catch (RuntimeException e) {
            throw new Breach(
                    option + " must refuse '" + Expect.shown(value) + "' with an IllegalArgumentException, not " + e,
                    e);
        }
    }

    private void examplesNameIt() {
        String call = "motifex " + plugin.name() + " ";
        for (String example : Expect.some(plugin.examples(), "it has no examples")) {
            Expect.that((example + " ").contains(call), "the example '" + example + "' does not call the command");
        }
    }

    private void isRepeatable() {
        List<List<String>> runs = run(List.of(1, 1, 4));
        Expect.equal(runs.get(0), runs.get(1), "a second run differs from the first");
        Expect.equal(runs.get(0), runs.get(2), "a run on four threads differs from one on one thread");
    }

    /** What the command gives on each number of threads. Only a refusal of the author's own samples is a breach. */
    private List<List<String>> run(List<Integer> threads) {
        try {
            Path folder = Files.createTempDirectory("motifex-check");
            Path sequences = folder.resolve("sequences.fa");
            Path motifs = folder.resolve("motifs.jaspar");
            try {
                Files.writeString(sequences, fasta());
                Files.writeString(motifs, MATRIX);
                return threads.stream()
                        .map(count -> {
                            CheckedResults results = new CheckedResults();
                            runner.run(plugin, arguments(sequences, motifs, count), results);
                            return results.transcript();
                        })
                        .toList();
            } finally {
                Stream.of(sequences, motifs, folder)
                        .forEach(path -> path.toFile().delete());
            }
        } catch (UsageException | InputException e) {
            Expect.that(samples.isEmpty(), "it refuses the samples: " + e.getMessage());
            throw new NothingToTry("it needs more than generated DNA and a matrix: " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> arguments(Path sequences, Path motifs, int threads) {
        Map<Option<?>, Object> offered = Map.of(
                SharedOptions.SEQUENCES, sequences,
                SharedOptions.MOTIF_FILES, motifs,
                SharedOptions.THREADS, threads,
                SharedOptions.PLOT, sequences.resolveSibling("plot.svg"));
        Map<String, String> arguments = new LinkedHashMap<>();
        plugin.arguments().stream()
                .filter(offered::containsKey)
                .forEach(option -> arguments.put(option.name(), String.valueOf(offered.get(option))));
        for (String sample : samples) {
            String[] parts = sample.split("=", 2);
            arguments.put(parts[0], parts.length > 1 ? parts[1] : "yes");
        }
        return arguments;
    }

    /** Random records of unequal lengths, with none to three sites of the matrix. */
    private static String fasta() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int record = 0; record < 12; record++) {
            StringBuilder bases = new StringBuilder();
            random.ints(100 + 10 * record, 0, 4).forEach(code -> bases.append("ACGT".charAt(code)));
            for (int site = 0; site < record % 4; site++) {
                bases.insert(30 * site + random.nextInt(20), SITE);
            }
            text.append(">s").append(record).append('\n').append(bases).append('\n');
        }
        return text.toString();
    }
}
