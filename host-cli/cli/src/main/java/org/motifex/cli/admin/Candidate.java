package org.motifex.cli.admin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;

/**
 * A jar, or a folder of jars, loaded as it would be if it were copied into a plugin folder. It is indeed copied into an
 * empty one, so that no jar that lies beside it is opened.
 *
 * @param faults why it, or a provider in it, does not load
 */
record Candidate(Path path, List<Installed<?>> providers, List<String> faults) {

    static Candidate load(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        if (name == null
                || !(Files.isDirectory(path)
                        || (Files.exists(path) && name.toString().endsWith(".jar")))) {
            throw new InputException(Location.of(path.toString()), "there is no such jar or folder", "check its name");
        }
        try {
            Path folder = Files.createTempDirectory("motifex-check").toRealPath();
            folder.toFile().deleteOnExit();
            Path copy = folder.resolve(name);
            copyJars(path, copy);
            List<String> faults = new ArrayList<>();
            PluginCatalog catalog = PluginCatalog.load(
                    List.of(folder), fault -> faults.add(fault.replace(copy.toString(), path.toString())));
            List<Installed<?>> providers = catalog.all()
                    .filter(plugin -> plugin.jar().startsWith(copy.toString()))
                    .toList();
            if (providers.isEmpty() && faults.isEmpty()) {
                faults.add(path + " holds no plugin");
            }
            return new Candidate(path, providers, List.copyOf(faults));
        } catch (IOException e) {
            throw new InputException(
                    Location.of(path.toString()),
                    "it cannot be copied for the check (" + e + ")",
                    "check its rights and the temporary folder's");
        }
    }

    private static void copyJars(Path from, Path to) throws IOException {
        to.toFile().deleteOnExit();
        if (!Files.isDirectory(from)) {
            Files.copy(from, to);
            return;
        }
        Files.createDirectory(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path jar :
                    entries.filter(entry -> entry.toString().endsWith(".jar")).toList()) {
                copyJars(jar, to.resolve(jar.getFileName()));
            }
        }
    }
}
