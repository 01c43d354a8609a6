package org.motifex.plugins.background;

import java.util.function.Consumer;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.markov.Words;

/** Writes MEME's background format: a line with the frequency of each word of up to order + 1 letters. */
final class BackgroundText {
    private static final int DIGITS = 8;
    private static final int BUFFER = 1 << 16;

    private BackgroundText() {}

    /** Hands over the text in pieces. */
    static void write(Background background, Consumer<String> pieces) {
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
                    pieces.accept(text.toString());
                    text = new Utf8Text();
                }
            }
        }
        pieces.accept(text.toString());
    }
}
