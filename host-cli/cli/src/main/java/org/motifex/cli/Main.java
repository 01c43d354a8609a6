package org.motifex.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.motifex.cli.output.Terminal;
import org.motifex.cli.site.Installation;
import org.motifex.files.Descriptors;

/** The entry point, and the only class that touches the process's own streams, environment and exit status. */
public final class Main {

    private Main() {}

    /** Runs one command. */
    public static void main(String[] args) {
        // Picocli would otherwise look for these classes, and load them, at every start.
        System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
        System.setProperty("picocli.disable.closures", "true");
        Terminal terminal = new Terminal(
                Descriptors.open(1),
                Optional.of(Descriptors.path(1)),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                Boolean.getBoolean("motifex.stdout.terminal"),
                Boolean.getBoolean("motifex.stderr.terminal"));
        Installation installation = new Installation(
                Optional.ofNullable(System.getProperty("motifex.home")).map(Path::of),
                Optional.of(Path.of(System.getenv().getOrDefault("ProgramData", "/etc"))),
                System.getenv());
        System.exit(MotifexCommand.run(args, terminal, installation));
    }
}
