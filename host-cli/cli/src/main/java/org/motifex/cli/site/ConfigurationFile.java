package org.motifex.cli.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.TextFile;
import org.motifex.cli.site.Setting.Section;
import org.motifex.files.Input;

/** Reads a configuration file: {@code [section]} headings, {@code key = value} lines and {@code #} comments. */
final class ConfigurationFile {
    /** A comment, or a line up to the end of a quoted value, within which none starts. */
    private static final Pattern COMMENT = Pattern.compile("(^[^#=]*=\\s*([\"']).*?\\2)|(?:^|\\s)#.*");

    private static final Pattern KEY = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*");
    private static final String SECTIONS = "[plugins], [defaults], [defaults COMMAND], [motifs] or [backgrounds]";

    private final Path file;
    private final List<Setting> settings = new ArrayList<>();
    private @Nullable Section section;
    private String command = "";

    private ConfigurationFile(Path file) {
        this.file = file;
    }

    /**
     * The settings of a file, in its order.
     *
     * @throws InputException at the first line that is malformed
     */
    static List<Setting> read(Path file) {
        TextFile text = Input.of(file).readText();
        ConfigurationFile reader = new ConfigurationFile(file);
        for (int index = 0; index < text.lines().size(); index++) {
            String line = text.lines().get(index).replace('\u00a0', ' ');
            line = COMMENT.matcher(line).replaceAll("$1").strip();
            if (line.startsWith("[")) {
                reader.heading(line, text.at(index));
            } else if (!line.isEmpty()) {
                reader.assignment(line, text.at(index));
            }
        }
        return reader.settings;
    }

    private void heading(String line, Location where) {
        String inside = line.endsWith("]") ? line.substring(1, line.length() - 1) : line;
        List<String> words = List.of(inside.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        command = String.join(" ", words.subList(1, words.size()));
        section = Stream.of(Section.values())
                .filter(known -> known.toString().equals(words.get(0)))
                .filter(known -> known == Section.DEFAULTS || command.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(where, line + " is no section", "use " + SECTIONS));
    }

    private void assignment(String line, Location where) {
        int equals = line.indexOf('=');
        if (equals < 0) {
            throw new InputException(
                    where, "'" + line + "' has no '='", "write KEY = VALUE, or start a comment with #");
        }
        String key = line.substring(0, equals).strip();
        String value = line.substring(equals + 1).strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
        if (!KEY.matcher(key).matches()) {
            throw new InputException(where, "'" + key + "' is no key", "write one word, with no leading - or @");
        }
        if (value.isBlank()) {
            throw new InputException(where, key + " has no value", "give one, or remove the line");
        }
        if (section != null) {
            add(new Setting(section, command, key, value, file, where));
        } else if (!key.equals("version")) {
            throw new InputException(where, key + " is in no section", "put it under " + SECTIONS);
        } else if (!value.equals("1")) {
            throw new InputException(
                    where, "this Motifex reads version 1 of the format, not " + value, "use a newer Motifex");
        }
    }

    private void add(Setting setting) {
        if (section == Section.PLUGINS && !Set.of("folder", "disable", "prefer").contains(setting.key())) {
            throw setting.fault("[plugins] has no key " + setting.key(), "use folder, disable or prefer");
        }
        if (section == Section.DEFAULTS && Set.of("plugin-dir", "help").contains(setting.key())) {
            throw setting.fault(
                    "--" + setting.key() + " can have no default",
                    setting.key().equals("help") ? "remove the line" : "write 'folder = DIR' under [plugins]");
        }
        for (Setting earlier : settings) {
            if (earlier.competesWith(setting)) {
                throw setting.fault(
                        setting.key() + " is already set on line "
                                + earlier.where().line(),
                        "keep one of the two");
            }
        }
        settings.add(setting);
    }
}
