package org.motifex.plugins.structuredformats;

import java.util.List;
import org.motifex.api.motif.TextFile;

/** The beginning of a file, by which it is recognised. */
final class Head {
    /** The DTD at the top of MEME's output takes about 150 lines. */
    private static final int LINES = 1000;

    private Head() {}

    /** The first lines, or nothing if the file does not open with one of the given characters. */
    static String of(TextFile file, String openers) {
        List<String> lines = file.lines().subList(0, Math.min(file.lines().size(), LINES));
        for (String line : lines) {
            if (!line.isBlank()) {
                return openers.indexOf(line.stripLeading().charAt(0)) < 0 ? "" : String.join("\n", lines);
            }
        }
        return "";
    }
}
