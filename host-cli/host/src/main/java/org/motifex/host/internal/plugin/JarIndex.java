package org.motifex.host.internal.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * What a jar says of itself, read without loading a class.
 *
 * @param services the interfaces of the plugin API for which it lists providers
 * @param apiVersion the version of the API that its manifest states
 */
record JarIndex(Set<String> services, Optional<String> apiVersion) {
    static final String SERVICES = "META-INF/services/";

    static JarIndex read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Set<String> services = new HashSet<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(SERVICES + PluginClassLoader.API)) {
                    services.add(entry.getName().substring(SERVICES.length()));
                }
            }
            Manifest manifest = jar.getManifest();
            return new JarIndex(
                    services,
                    Optional.ofNullable(
                            manifest == null
                                    ? null
                                    : manifest.getMainAttributes().getValue(ApiVersion.ATTRIBUTE)));
        }
    }
}
