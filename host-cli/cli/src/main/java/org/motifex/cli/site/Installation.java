package org.motifex.cli.site;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where this copy of Motifex lives, and the environment that it runs in.
 *
 * @param home the folder that holds {@code bin}, {@code lib} and {@code plugins}, which the launcher passes on
 * @param siteFolder where the machine keeps configuration: {@code /etc}, or {@code ProgramData} on Windows
 */
public record Installation(Optional<Path> home, Optional<Path> siteFolder, Map<String, String> environment) {
    private static final String FILE = "motifex/motifex.conf";

    /** The entries of a variable that lists paths. */
    List<Path> paths(String variable) {
        List<Path> paths = new ArrayList<>();
        for (String entry : environment.getOrDefault(variable, "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                paths.add(Path.of(entry));
            }
        }
        return paths;
    }

    /** Where configuration files may lie, from the weakest to the strongest. */
    public List<Path> configurationPlaces() {
        List<Path> places = new ArrayList<>();
        if (environment.containsKey("MOTIFEX_CONFIG")) {
            paths("MOTIFEX_CONFIG").forEach(file -> places.add(file.toAbsolutePath()));
            return places;
        }
        if (home.isPresent()) {
            places.add(home.get().resolve("etc/motifex.conf"));
        }
        if (siteFolder.isPresent()) {
            places.add(siteFolder.get().resolve(FILE));
        }
        List<Path> shared = within("XDG_CONFIG_DIRS", FILE);
        Collections.reverse(shared); // the variable lists the strongest first
        places.addAll(shared);
        List<Path> own = within("XDG_CONFIG_HOME", FILE);
        own.addAll(within("APPDATA", FILE));
        own.addAll(within("HOME", ".config/" + FILE));
        if (!own.isEmpty()) {
            places.add(own.get(0));
        }
        return places;
    }

    /** The files to read. One that MOTIFEX_CONFIG names must exist. */
    List<Path> configurationFiles() {
        List<Path> files = new ArrayList<>();
        for (Path place : configurationPlaces()) {
            if (environment.containsKey("MOTIFEX_CONFIG") || place.toFile().exists()) {
                files.remove(place);
                files.add(place);
            }
        }
        return files;
    }

    /** A file in each folder of a variable. A relative folder would let the working directory supply plugins. */
    private List<Path> within(String variable, String file) {
        List<Path> files = new ArrayList<>();
        for (Path folder : paths(variable)) {
            if (folder.isAbsolute()) {
                files.add(folder.resolve(file));
            }
        }
        return files;
    }
}
