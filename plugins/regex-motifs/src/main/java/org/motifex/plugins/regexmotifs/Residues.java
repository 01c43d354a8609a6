package org.motifex.plugins.regexmotifs;

import java.util.Optional;
import org.motifex.api.model.Expression;
import org.motifex.api.sequence.Alphabet;

/**
 * What the letters of an expression stand for in the sequence that is searched.
 *
 * @param alphabet the alphabet in which the expression is written
 * @param geneticCode the code by which amino acids become codons, if they do
 * @param throughStops whether the wildcard takes a stop codon
 */
record Residues(Alphabet alphabet, Optional<GeneticCode> geneticCode, boolean throughStops) {

    /** Letters that stand for themselves. */
    static Residues of(Alphabet alphabet) {
        return new Residues(alphabet, Optional.empty(), false);
    }

    /** Reads a letter, and returns the set that holds its code. */
    int read(Cursor text) {
        int offset = text.offset();
        int letter = text.next();
        int code = alphabet.code(letter);
        if (code != Alphabet.NO_CODE) {
            return 1 << code;
        }
        String shown = "'" + Character.toString(letter) + "'";
        if (Alphabet.PROTEIN.code(letter) != Alphabet.NO_CODE) {
            throw text.errorAt(
                    offset,
                    shown + " is not a " + alphabet + " letter",
                    "correct it, or add protein=yes to search for amino acids by their codons");
        }
        throw text.errorAt(offset, shown + " stands where a letter is due", "remove it, or write a letter here");
    }

    /** Reads a letter that matches only itself, though it may be the wildcard. */
    Expression literal(Cursor text) {
        if (geneticCode.isPresent()) {
            throw text.error("a literal letter cannot be back-translated", "remove the backslash");
        }
        return new Expression.Letters(read(text));
    }

    /** Any one residue. */
    Expression any(Cursor text) {
        return oneOf(1 << alphabet.wildcard(), text, text.offset());
    }

    /** A residue that definitely is one of the listed codes, which were read at an offset. */
    Expression oneOf(int listed, Cursor text, int offset) {
        int codes =
                listed | Expression.Letters.within(alphabet, members(listed)).codes();
        if (geneticCode.isPresent() && !throughStops) {
            codes &= listed | ~only('*');
        }
        return spell(codes, text, offset);
    }

    /** A residue that definitely is none of the listed codes. A stop is no residue. */
    Expression noneOf(int listed, Cursor text, int offset) {
        int others = alphabet.members(alphabet.wildcard()) & ~members(listed);
        int codes = Expression.Letters.within(alphabet, others).codes();
        if (!alphabet.isNucleotide() && others != 0) {
            codes = (codes | only('U') | only('O')) & ~only('*');
        }
        return spell(codes & ~listed, text, offset);
    }

    private Expression spell(int codes, Cursor text, int offset) {
        if (codes == 0) {
            throw text.errorAt(offset, "no letter matches here", "exclude fewer letters");
        }
        if (geneticCode.isEmpty()) {
            return new Expression.Letters(codes);
        }
        long codons = geneticCode.get().codons(codes);
        if (codons == 0) {
            throw text.errorAt(offset, "the genetic code has no codon for this", "allow another amino acid here");
        }
        return GeneticCode.tree(codons);
    }

    private int members(int listed) {
        int members = 0;
        for (int rest = listed; rest != 0; rest &= rest - 1) {
            members |= alphabet.members(Integer.numberOfTrailingZeros(rest));
        }
        return members;
    }

    private int only(char letter) {
        return 1 << alphabet.code(letter);
    }
}
