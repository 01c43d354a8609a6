package org.motifex.host.internal.background;

import java.util.regex.Pattern;
import org.motifex.api.Location;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.files.Input;
import org.motifex.toolkit.markov.Frequencies;

/** MEME's background format: a line with the frequency of each word of up to order + 1 letters, and # for comments. */
final class BackgroundFile {
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private BackgroundFile() {}

    /** Reads the chain of the order that the longest words give. */
    static Background read(Input file, Alphabet alphabet) {
        Frequencies frequencies = new Frequencies(alphabet);
        file.readLines((line, where) -> {
            int comment = line.indexOf('#');
            String entry = (comment < 0 ? line : line.substring(0, comment)).strip();
            if (!entry.isEmpty()) {
                frequencies.set(where, BLANKS.split(entry));
            }
        });
        return frequencies.toBackground(Location.of(file.name()));
    }
}
