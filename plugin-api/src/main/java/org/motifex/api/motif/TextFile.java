package org.motifex.api.motif;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.motifex.api.Location;

/**
 * A small text file, decoded by the host. Lines have no line ends and no trailing blanks, and exotic spaces have become
 * plain ones; tabs and blank lines remain.
 *
 * @param name the file's name as the user gave it
 * @param lines the lines
 */
public record TextFile(String name, List<String> lines) {

    private static final Pattern EXOTIC_SPACE = Pattern.compile("[\\u00a0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u3000]");

    /** Copies the lines. */
    public TextFile {
        lines = List.copyOf(lines);
    }

    /** Splits and tidies decoded text. */
    public static TextFile of(String name, String text) {
        return new TextFile(
                name, text.replace("\ufeff", "").lines().map(TextFile::tidied).toList());
    }

    private static String tidied(String line) {
        boolean ascii = line.getBytes(StandardCharsets.UTF_8).length == line.length();
        return (ascii ? line : EXOTIC_SPACE.matcher(line).replaceAll(" ")).stripTrailing();
    }

    /** The place of the line with this 0-based index. */
    public Location at(int index) {
        return new Location(name, index + 1L);
    }

    /** The file's name without its folder and endings: the ID of a motif that states none. */
    public String stem() {
        String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return base.replaceFirst("(?<=.)\\.[A-Za-z]\\w*(\\.(gz|bz2|xz|zst))?$", "");
    }
}
