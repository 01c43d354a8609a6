package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.cli.admin.OwnCommands;
import org.motifex.cli.options.Commands;
import org.motifex.cli.output.Terminal;
import org.motifex.cli.site.Installation;
import org.motifex.cli.site.SiteConfiguration;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.testdata.TestData;

/** The outcome of one command line, run in this JVM with the built-in plugins on the class path. */
public record Run(int status, String out, String err) {
    public static final String LEXA = TestData.file("motifs/lexa.jaspar").toString();
    public static final String GENOME =
            TestData.file("sequences/ecoli-k12.fa.gz").toString();

    public static Run of(Object... args) {
        return in(new Installation(Optional.empty(), Optional.empty(), Map.of()), args);
    }

    public static Run in(Installation installation, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = MotifexCommand.run(
                Stream.of(args).map(Object::toString).toArray(String[]::new),
                new Terminal(out, Optional.empty(), new PrintStream(err, true, StandardCharsets.UTF_8), false, false),
                installation);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The commands of the built-in plugins and of the command line. */
    public static Commands commands() {
        return OwnCommands.with(
                SiteConfiguration.of(new Installation(Optional.empty(), Optional.empty(), Map.of())),
                PluginCatalog.load(List.of(), warning -> {}));
    }

    /** Writes a file for a command to read. */
    public static Path file(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The results of a run that must have succeeded. */
    public String results() {
        assertThat(status).as(err).isZero();
        return out;
    }

    /** One column of the table of results, without its header. */
    public List<String> column(String name) {
        List<String[]> rows =
                results().lines().map(line -> line.split("\t", -1)).toList();
        assertThat(rows.get(0)).contains(name);
        int index = List.of(rows.get(0)).indexOf(name);
        return rows.stream().skip(1).map(row -> row[index]).toList();
    }

    public List<Double> numbers(String name) {
        return column(name).stream().map(Double::valueOf).toList();
    }

    /** Asserts a status and a single line of explanation that holds each of the parts. */
    public void assertRefused(int expectedStatus, String... parts) {
        assertThat(status).as(err).isEqualTo(expectedStatus);
        assertThat(err).hasLineCount(1).startsWith("motifex: ").contains(parts);
    }
}
