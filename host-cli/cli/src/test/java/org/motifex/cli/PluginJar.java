package org.motifex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The entries of a stranger's jar, which a test compiles, spoils as it likes and writes out. */
public final class PluginJar {
    private static final String HEADER = """
            package stranger;
            import java.util.*;
            import org.motifex.api.model.*;
            import org.motifex.api.motif.*;
            import org.motifex.api.search.*;
            import org.motifex.api.sequence.*;
            """;

    private final Map<String, byte[]> entries;

    private PluginJar(Map<String, byte[]> entries) {
        this.entries = entries;
    }

    /** Compiles classes, given by name, into the package {@code stranger} unless they state another. */
    public static PluginJar compile(Path scratch, Map<String, String> sources) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "build");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        sources.forEach((name, source) ->
                arguments.add(Run.file(folder, name + ".java", source.startsWith("package") ? source : HEADER + source)
                        .toString()));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();

        Map<String, byte[]> entries = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                entries.put(
                        classes.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        return new PluginJar(entries);
    }

    /** The source of a motif class, named as its Java class but in lower case, whose model is an expression. */
    public static String motifClass(String name, String model, String members) {
        return """
                public class %s implements MotifClass {
                    public String name() { return "%s"; }
                    public String description() { return "A stranger's class"; }
                    public String example() { return name(); }
                    public Motif define(Definition d, MotifContext c) { return d.motif(%s, Cutoff.score(0)); }
                    %s
                }
                """.formatted(name, name.toLowerCase(Locale.ROOT), model, members);
    }

    /** A model that matches one residue, the one whose code an expression gives. */
    public static String residue(String code) {
        return "Columns.of(c.alphabet(), 1, (at, code) -> code == " + code + " ? 0 : Columns.FORBIDDEN)";
    }

    public PluginJar providing(Class<?> service, String... providers) {
        StringBuilder lines = new StringBuilder();
        Stream.of(providers)
                .forEach(name -> lines.append("stranger.").append(name).append('\n'));
        return with("META-INF/services/" + service.getName(), lines.toString());
    }

    public PluginJar statingApi(String version) {
        return with(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\nMotifex-API-Version: " + version + "\n");
    }

    public PluginJar with(String entry, String text) {
        return with(entry, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The jar as if a class had been compiled for another Java release. */
    public PluginJar forJava(String entry, int release) {
        byte[] bytes = entries.get(entry).clone();
        bytes[7] = (byte) (release + 44); // the low byte of the major version
        return with(entry, bytes);
    }

    private PluginJar with(String entry, byte[] bytes) {
        Map<String, byte[]> copy = new TreeMap<>(entries);
        copy.put(entry, bytes);
        return new PluginJar(copy);
    }

    public PluginJar keeping(Predicate<String> entry) {
        Map<String, byte[]> copy = new TreeMap<>(entries);
        copy.keySet().removeIf(entry.negate());
        return new PluginJar(copy);
    }

    public Path write(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }
}
