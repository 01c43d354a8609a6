package org.motifex.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.io.Checksums;
import org.motifex.host.internal.io.Output;
import picocli.CommandLine;

/** What {@code --record} writes: enough to repeat a run, and to tell whether a repeat had the same ingredients. */
final class RunRecord {

    private RunRecord() {}

    /** Runs a command and, if it succeeds, leaves its record in a file. */
    static void keep(Path file, Subcommand command, Invocation invocation) {
        if (file.toString().equals("-")) {
            throw invocation.badUsage("--record cannot share standard output with the results; name a file");
        }
        if (!Output.isSpecial(file)
                && namedFiles(command).filter(other -> isSame(file, other)).count() > 1) {
            throw invocation.badUsage(file + " is named for the record and for something else; choose another name");
        }
        Instant started = Instant.now();
        try (Output output = invocation.openSideOutput(file, List.of());
                Checksums checksums = Checksums.start()) {
            command.run(invocation);
            List<Checksums.Sum> inputs = checksums.finish();
            if (inputs.stream().anyMatch(input -> isSame(file, input.path()))) {
                throw new InputException(
                        Location.of(file.toString()), "the record would overwrite an input", "choose another name");
            }
            output.write(Json.text(describe(command, invocation, started, inputs)) + "\n");
            output.commit();
        }
    }

    private static Stream<Path> namedFiles(Subcommand command) {
        return command.spec.args().stream()
                .flatMap(argument -> values(argument).stream())
                .filter(Path.class::isInstance)
                .map(Path.class::cast);
    }

    private static List<?> values(CommandLine.Model.ArgSpec argument) {
        Object value = argument.getValue();
        return value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) { // one of them is yet to be written
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    private static Map<Object, Object> describe(
            Subcommand command, Invocation invocation, Instant started, List<Checksums.Sum> inputs) {
        Facility facility = invocation.facility();
        Map<Object, Object> json = Json.object("record_version", 1, "motifex", MotifexCommand.version());
        json.put("java", Json.object("version", Runtime.version(), "vendor", System.getProperty("java.vendor")));
        json.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        json.put("started", started);
        json.put("finished", Instant.now());
        json.put("directory", Path.of("").toAbsolutePath());
        json.put("arguments", invocation.commandLine().getParseResult().originalArgs());
        json.put("options", options(invocation));
        invocation.backgrounds().stream()
                .reduce((earlier, later) -> later)
                .ifPresent(used -> json.put("background", background(used)));
        json.put("inputs", inputs.stream().map(RunRecord::file).toList());
        json.put(
                "configuration",
                facility.configuration().files().stream()
                        .map(Checksums::of)
                        .map(RunRecord::file)
                        .toList());
        json.put("libraries", jars(facility.installation().home().map(home -> home.resolve("lib")).stream()));
        json.put("plugins", jars(facility.pluginFolders(command.pluginFolders).keySet().stream()));
        return json;
    }

    /** Options as they were typed or configured. Those that have no value are left out. */
    private static Map<String, Object> options(Invocation invocation) {
        Map<String, Object> options = new TreeMap<>();
        for (CommandLine.Model.OptionSpec option :
                invocation.commandLine().getCommandSpec().options()) {
            if (option.usageHelp() || values(option).isEmpty()) {
                continue;
            }
            boolean given = invocation.commandLine().getParseResult().hasMatchedOption(option);
            List<?> values = given && !option.typeInfo().isBoolean() ? option.originalStringValues() : values(option);
            Object value = option.isMultiValue() ? values : values.get(0).toString();
            options.put(
                    Defaults.name(option), Json.object("value", value, "source", given ? "command line" : "built in"));
        }
        invocation.defaults().byOption().forEach((name, line) -> {
            if (!invocation.isGiven(name)
                    && (options.containsKey(name)
                            || invocation.settings().values().containsKey(name))) {
                options.put(name, Json.object("value", line.value(), "source", line.where()));
            }
        });
        return options;
    }

    private static Map<Object, Object> background(Background background) {
        Map<Object, Object> frequencies = Json.object();
        for (int code = 0; code < background.alphabet().size(); code++) {
            frequencies.put(background.alphabet().letter(code), background.frequency(code));
        }
        return Json.object("alphabet", background.alphabet(), "order", background.order(), "frequencies", frequencies);
    }

    private static Map<Object, Object> file(Checksums.Sum sum) {
        return Json.object("path", sum.path(), "bytes", sum.bytes(), "sha256", sum.sha256(), "whole", sum.whole());
    }

    /** The jars in some folders and in the folders just below, where a plugin keeps its libraries. */
    private static List<Map<Object, Object>> jars(Stream<Path> folders) {
        List<Map<Object, Object>> jars = new ArrayList<>();
        folders.forEach(folder -> {
            try (Stream<Path> files = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(path ->
                                path.toString().endsWith(".jar") && Files.isRegularFile(path) && Files.isReadable(path))
                        .sorted()
                        .forEach(path -> jars.add(jar(path)));
            } catch (IOException | UncheckedIOException e) {
                throw new InputException(
                        Location.of(folder.toString()), "cannot be listed (" + e + ")", "check its permissions");
            }
        });
        return jars;
    }

    private static Map<Object, Object> jar(Path path) {
        Map<Object, Object> json = file(Checksums.of(path));
        try (JarFile jar = new JarFile(path.toFile())) {
            Optional.ofNullable(jar.getManifest())
                    .map(Manifest::getMainAttributes)
                    .map(attributes -> attributes.getValue("Implementation-Version"))
                    .ifPresent(version -> json.put("version", version));
        } catch (IOException e) {
            json.put("corrupt", true);
        }
        return json;
    }
}
