package org.motifex.cli.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.motifex.api.InputException;
import org.motifex.cli.site.Setting.Section;

/**
 * What the site's and the user's configuration files say together.
 *
 * @param files the files that were read, from the weakest to the strongest
 * @param settings their lines in the same order, less those that a stronger file replaces
 */
public record Configuration(List<Path> files, List<Setting> settings) {

    static Configuration read(List<Path> files) {
        List<Setting> settings = new ArrayList<>();
        for (Path file : files) {
            for (Setting setting : ConfigurationFile.read(file)) {
                settings.removeIf(setting::competesWith);
                settings.add(setting);
            }
        }
        return new Configuration(files, settings);
    }

    public List<Setting> in(Section section) {
        List<Setting> found = new ArrayList<>();
        for (Setting setting : settings) {
            if (setting.section() == section) {
                found.add(setting);
            }
        }
        return found;
    }

    /** The lines of {@code [plugins]} with a key. */
    List<Setting> plugins(String key) {
        List<Setting> found = new ArrayList<>();
        for (Setting setting : in(Section.PLUGINS)) {
            if (setting.key().equals(key)) {
                found.add(setting);
            }
        }
        return found;
    }

    /** The file that an argument of {@code -m} means: itself, unless it is {@code @NAME}. */
    Path motifFile(Path argument) {
        String text = argument.toString();
        return text.startsWith("@") ? named(Section.MOTIFS, text).existingPath() : argument;
    }

    /** The line that defines {@code @NAME}. */
    Setting named(Section section, String reference) {
        for (Setting setting : in(section)) {
            if (reference.equals("@" + setting.key())) {
                return setting;
            }
        }
        String known = in(section).stream().map(setting -> "@" + setting.key()).collect(Collectors.joining(", "));
        throw new InputException(
                "no configuration file has " + reference + " under [" + section + "]",
                (known.isEmpty() ? "add it" : "use one of " + known) + ", or write ./" + reference + " for a file");
    }

    /** A line of {@code [backgrounds]} as an argument of {@code --background}. */
    public static String background(Setting setting) {
        return setting.value().matches("uniform|input(:.*)?|.=.*")
                ? setting.value()
                : setting.existingPath().toString();
    }

    /** The files that a run may read because of the configuration, and so must not write. */
    List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(files);
        for (Setting setting : settings) {
            if (setting.section() == Section.MOTIFS || setting.section() == Section.BACKGROUNDS) {
                inputs.add(setting.path());
            }
        }
        return inputs;
    }
}
