package org.motifex.host.internal.plugin;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.motifex.api.InputException;

/** Finds the faults in a Java program's packaging that would otherwise lose it plugins or libraries in silence. */
public final class Packaging {
    /** Each built-in jar keeps a copy of its services files in its own folder here, which shading leaves alone. */
    private static final String COPIES = "META-INF/motifex/";

    /** The libraries that declare modules. Motifex's own are automatic, and so cannot require them. */
    private static final Set<String> LIBRARIES = Set.of(
            "org.slf4j",
            "org.apache.commons.compress",
            "org.tukaani.xz",
            "com.github.luben.zstd_jni",
            "com.fasterxml.jackson.core");

    private Packaging() {}

    /**
     * Refuses a program whose modules are not resolved, whose one jar lost providers, or that has no plugin at all.
     *
     * @throws InputException which says how to package it
     */
    public static void check(PluginCatalog plugins) {
        List<String> unresolved = unresolvedModules();
        if (!unresolved.isEmpty()) {
            throw new InputException(
                    "Motifex needs modules that are on the module path but not resolved: "
                            + String.join(", ", unresolved),
                    "require them in module-info.java, or start Java with --add-modules ALL-MODULE-PATH");
        }
        URL own = Packaging.class.getResource("Packaging.class");
        try {
            if (own != null && own.openConnection() instanceof JarURLConnection connection) {
                checkServices(connection.getJarFile()); // the JDK shares this file, so it stays open
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (plugins.all().findAny().isEmpty()) {
            throw new InputException(
                    "Motifex finds no plugins",
                    "depend on org.motifex:motifex or give Motifex.load a folder of plugin jars; in a shaded jar, keep"
                            + " and merge META-INF/services; on the module path, add --add-modules ALL-MODULE-PATH");
        }
    }

    private static List<String> unresolvedModules() {
        ModuleLayer layer = Packaging.class.getModule().getLayer();
        String path = System.getProperty("jdk.module.path");
        if (layer == null || path == null) {
            return List.of();
        }
        ModuleFinder finder = ModuleFinder.of(
                Stream.of(path.split(File.pathSeparator)).map(Path::of).toArray(Path[]::new));
        return LIBRARIES.stream()
                .filter(name ->
                        layer.findModule(name).isEmpty() && finder.find(name).isPresent())
                .sorted()
                .toList();
    }

    /** Providers are counted and not compared by name, because shading may move them to other packages. */
    static void checkServices(JarFile jar) throws IOException {
        Map<String, Long> expected = new HashMap<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (name.startsWith(COPIES) && !entry.isDirectory()) {
                expected.merge(name.substring(name.lastIndexOf('.') + 1), providers(jar, entry), Long::sum);
            }
        }
        long lost = 0;
        for (PluginKind<?> kind : PluginKind.ALL) {
            JarEntry merged = jar.getJarEntry(JarIndex.SERVICES + kind.service().getName());
            long listed = merged == null ? 0 : providers(jar, merged);
            lost += Math.max(0, expected.getOrDefault(kind.service().getSimpleName(), 0L) - listed);
        }
        if (lost > 0) {
            throw new InputException(
                    jar.getName() + " lost " + lost + " of Motifex's plugins, because the files in META-INF/services"
                            + " were not merged",
                    "build it with Maven Shade's ServicesResourceTransformer or Gradle Shadow's mergeServiceFiles()");
        }
    }

    private static long providers(JarFile jar, JarEntry services) throws IOException {
        try (InputStream in = jar.getInputStream(services)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                    .count();
        }
    }
}
