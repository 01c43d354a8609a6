package org.motifex.host.internal.background;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.motifex.api.Location;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.files.Input;
import org.motifex.toolkit.markov.Words;

/** MEME's background format: a line with the frequency of each word of up to order + 1 letters, and # for comments. */
public final class BackgroundFile {
    private static final int DIGITS = 8;
    private static final int BUFFER = 1 << 16;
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

    /** Hands over the text in pieces. */
    public static void write(Background background, Consumer<Utf8Text> pieces) {
        Utf8Text text = new Utf8Text();
        for (int order = 0; order <= background.order(); order++) {
            text.append("# order ").append(order).append('\n');
            Words words = new Words(background.alphabet(), order + 1);
            int count = words.count();
            for (int word = 0; word < count; word++) {
                text.append(words.spell(word)).append(' ');
                Probability.of(background.wordProbability(order + 1, word)).appendTo(text, DIGITS);
                text.append('\n');
                if (text.length() > BUFFER) {
                    pieces.accept(text);
                    text = new Utf8Text();
                }
            }
        }
        pieces.accept(text);
    }
}
