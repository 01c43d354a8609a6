package org.motifex.plugins.stringmotifs;

import java.util.function.IntBinaryOperator;
import org.motifex.api.InputException;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.sequence.Alphabet;

/** The string that is the body of a definition. */
final class Letters {
    private final Alphabet alphabet;
    private final byte[] codes;

    private Letters(Alphabet alphabet, byte[] codes) {
        this.alphabet = alphabet;
        this.codes = codes;
    }

    /**
     * Reads a definition's body.
     *
     * @throws InputException if it is empty, too long or holds what is no letter of the alphabet
     */
    static Letters of(Definition definition, Alphabet alphabet) {
        String body = definition.body();
        if (body.isEmpty()) {
            String className = definition.className();
            throw definition.error(0, className + " needs a string", "write the letters after " + className);
        }
        if (alphabet.isNucleotide() && CutMarks.isSite(body)) {
            String bases = CutMarks.removedFrom(body);
            checkWidth(bases.length(), definition);
            return new Letters(alphabet, alphabet.encode(bases));
        }
        checkWidth(body.length(), definition);
        byte[] codes = new byte[body.length()];
        for (int offset = 0; offset < codes.length; offset++) {
            codes[offset] = (byte) codeAt(offset, definition, alphabet);
        }
        return new Letters(alphabet, codes);
    }

    /** Rejects a body of more positions than a model may have. */
    static void checkWidth(int width, Definition definition) {
        if (width > Columns.MAX_WIDTH) {
            throw definition.error(
                    0,
                    "a motif has at most " + Columns.MAX_WIDTH + " positions, not " + width,
                    "shorten it, or if it is a sequence to be searched, give it as one");
        }
    }

    /** The code of the body's character at an offset, or an error that points at it. */
    static int codeAt(int offset, Definition definition, Alphabet alphabet) {
        int character = definition.body().codePointAt(offset);
        int code = alphabet.code(character);
        if (code == Alphabet.NO_CODE) {
            throw definition.error(
                    offset,
                    "'" + Character.toString(character) + "' is no " + alphabet + " letter",
                    OtherSyntax.remedy(definition).orElseGet(() -> "use " + listed(alphabet)));
        }
        return code;
    }

    private static String listed(Alphabet alphabet) {
        StringBuilder letters = new StringBuilder();
        for (int code = 0; code < alphabet.separator(); code++) {
            letters.append(alphabet.letter(code));
        }
        return letters.toString();
    }

    /** Warns of what may have been meant otherwise, where a hit needs so many matching letters. */
    void warnOfDoubts(int needed, Definition definition, MotifContext context) {
        char any = alphabet.letter(alphabet.wildcard());
        int wildcards = 0;
        for (byte code : codes) {
            wildcards += code == alphabet.wildcard() ? 1 : 0;
        }
        if (wildcards > 0 && wildcards >= needed) {
            context.warn(definition.body() + " matches any sequence, since " + any + " stands for any letter; to find"
                    + " runs of " + any + " itself, write 'regex \\" + any + "+'");
        }
        if (definition.body().startsWith("^")) {
            context.warn("the ^ of " + definition.body() + " is taken as a cut mark; for the start of a sequence,"
                    + " use the class regex");
        }
    }

    int length() {
        return codes.length;
    }

    /** The cut-off that only a match of every letter attains. */
    Cutoff allMatching() {
        return Cutoff.score(length() * Score.ONE);
    }

    /** Scores 1 for each letter and forbids a mismatch, so that no cut-off can admit one. */
    Columns exactly() {
        return scoredBy((own, other) -> alphabet.covers(own, other) ? Score.ONE : Columns.FORBIDDEN);
    }

    /** Scores 1 for each letter that matches definitely: Staden 1989, figure 3. */
    Columns countingMatches() {
        return scoredBy((own, other) -> alphabet.covers(own, other) ? Score.ONE : 0);
    }

    /** Scores each position by a function of this string's code and the sequence's. */
    Columns scoredBy(IntBinaryOperator weight) {
        return Columns.of(alphabet, length(), (position, code) -> weight.applyAsInt(codes[position], code));
    }
}
