package org.motifex.cli.site;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;

/**
 * One line of a configuration file.
 *
 * @param file the file that holds it, as an absolute path
 * @param command the command that a default is for, such as {@code plot hits}; empty if it is for all
 */
public record Setting(Section section, String command, String key, String value, Path file, Location where) {

    /** The parts of a configuration file. */
    public enum Section {
        PLUGINS,
        DEFAULTS,
        MOTIFS,
        BACKGROUNDS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String heading() {
        return (section + " " + command).strip();
    }

    /** Whether this line and another set the same thing. The lines of {@code [plugins]} add up instead. */
    boolean competesWith(Setting other) {
        return heading().equals(other.heading()) && key.equals(other.key) && section != Section.PLUGINS;
    }

    /** The plugins or jars that the value lists, with commas between them. The path of a jar is made absolute. */
    public List<String> plugins() {
        return Stream.of(value.split(",", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .map(entry -> entry.contains("/") ? path(entry).toString() : entry)
                .toList();
    }

    /** The value as a path. A relative one starts at the file's folder, so it means the same wherever a run starts. */
    Path path() {
        return path(value);
    }

    private Path path(String text) {
        try {
            return text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring(2))
                    : file.resolveSibling(text).normalize();
        } catch (InvalidPathException e) {
            throw fault("'" + text + "' is no path", "correct it");
        }
    }

    /** The value as the path of something that must exist. */
    public Path existingPath() {
        if (!Files.exists(path())) {
            throw fault(path() + " does not exist", "correct the path, which starts at this file's folder if relative");
        }
        return path();
    }

    public InputException fault(String cause, String remedy) {
        return new InputException(where, cause, remedy);
    }
}
