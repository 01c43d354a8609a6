package org.motifex.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.sequence.Background;
import org.motifex.cli.options.CommandSyntax;
import org.motifex.cli.options.CommonOptions;
import org.motifex.cli.options.Defaults;
import org.motifex.cli.site.SiteConfiguration;
import org.motifex.files.Checksums;
import org.motifex.host.internal.command.Arguments;
import org.motifex.host.internal.command.Run;
import org.motifex.scan.Release;

/** What {@code --record} writes: enough to repeat a run, and to tell whether a repeat had the same ingredients. */
public record RunRecord(
        List<String> words,
        List<CommandSyntax.Typed> typed,
        Defaults defaults,
        Arguments arguments,
        SiteConfiguration site) {

    /** Does a run's work and, if that succeeds and a record is wanted, writes it. */
    public void around(Run run, Runnable work) {
        Optional<OutputStream> file = run.results().file(CommonOptions.RECORD);
        if (file.isEmpty()) {
            work.run();
            return;
        }
        Instant started = Instant.now();
        Checksums checksums = run.keepChecksums();
        work.run();
        try {
            file.get()
                    .write((Json.text(describe(run, started, checksums.finish())) + "\n")
                            .getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<Object, Object> describe(Run run, Instant started, List<Checksums.Sum> inputs) {
        Map<Object, Object> json = Json.object("record_version", 1, "motifex", Release.version());
        json.put("java", Json.object("version", Runtime.version(), "vendor", System.getProperty("java.vendor")));
        json.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        json.put("started", started);
        json.put("finished", Instant.now());
        json.put("directory", Path.of("").toAbsolutePath());
        json.put("arguments", words);
        json.put("options", options(run));
        run.backgroundInUse().ifPresent(used -> json.put("background", background(used)));
        json.put("inputs", inputs.stream().map(RunRecord::file).toList());
        json.put(
                "configuration",
                site.configuration().files().stream()
                        .map(Checksums::of)
                        .map(RunRecord::file)
                        .toList());
        json.put("libraries", jars(site.installation().home().map(home -> home.resolve("lib")).stream()));
        json.put("plugins", jars(site.pluginFolders(arguments.all(CommonOptions.PLUGIN_DIR)).keySet().stream()));
        return json;
    }

    /** Options as they were typed, configured or built in. Those that have no value are left out. */
    private Map<String, Object> options(Run run) {
        Map<String, Object> options = new TreeMap<>();
        for (Option<?> option : arguments.declared()) {
            if (!option.equals(CommonOptions.HELP)) {
                builtIn(option, run)
                        .ifPresent(
                                value -> options.put(option.name(), Json.object("value", value, "source", "built in")));
            }
        }
        defaults.byOption().forEach((name, line) -> {
            if (arguments.option(name).isPresent()
                    || arguments.settings().values().containsKey(name)) {
                options.put(name, Json.object("value", line.value(), "source", line.where()));
            }
        });
        for (CommandSyntax.Typed one : typed) {
            if (one.option().filter(Option::isOperand).isEmpty()) {
                options.put(one.name(), Json.object("value", valueOf(one), "source", "command line"));
            }
        }
        return options;
    }

    private static Optional<String> builtIn(Option<?> option, Run run) {
        if (option.equals(SharedOptions.THREADS)) {
            return Optional.of(String.valueOf(run.threads()));
        }
        if (option.equals(SharedOptions.STRAND) || option.equals(SharedOptions.AMBIGUOUS)) {
            return option.standardValue().map(word -> word.toUpperCase(Locale.ROOT)); // as version 1 has them
        }
        return option.parameter().isFlag() ? Optional.of("false") : option.standardValue();
    }

    private Object valueOf(CommandSyntax.Typed one) {
        if (one.option().filter(Option::isRepeatable).isPresent()) {
            return typed.stream()
                    .filter(other -> other.option().equals(one.option()))
                    .map(CommandSyntax.Typed::value)
                    .toList();
        }
        return one.isFlag() ? String.valueOf(one.value().equals("yes")) : one.value();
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
