package org.motifex.plugins.fuzzy;

import java.util.List;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.sequence.Alphabet;

/** A word with mismatches, insertions and deletions. The score is its length less the edits. */
public final class FuzzyClass implements MotifClass {
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_EDITS = 50;

    private static final Parameter<Integer> EDITS =
            limit("edits", "the most edits in all; by default the sum of the next three");
    private static final Parameter<Integer> MISMATCHES =
            limit("mismatches", "the most letters that differ; by default edits, or else 0");
    private static final Parameter<Integer> INSERTIONS =
            limit("insertions", "the most residues that a site adds; by default edits, or else 0");
    private static final Parameter<Integer> DELETIONS =
            limit("deletions", "the most letters that a site lacks; by default edits, or else 0");
    private static final Parameter<Boolean> ALL_ENDS =
            Parameter.flag("all-ends", "a hit for every end within the limits, not one for each local minimum");

    private static Parameter<Integer> limit(String name, String description) {
        return Parameter.integer(name, 0, MAX_EDITS, description);
    }

    @Override
    public String name() {
        return "fuzzy";
    }

    @Override
    public String description() {
        return "a string, which may hold IUPAC letters, with mismatches, insertions and deletions";
    }

    @Override
    public String example() {
        return "fuzzy TTGACATA edits=1";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EDITS, MISMATCHES, INSERTIONS, DELETIONS, ALL_ENDS);
    }

    @Override
    public Motif define(Definition definition, MotifContext context) {
        byte[] letters = letters(definition, context.alphabet());
        Limits limits = limits(definition);
        int most = Math.min(MAX_EDITS, letters.length - 1);
        if (limits.edits() > most) {
            throw definition.error(
                    EDITS,
                    limits.edits() + " edits are too many for a string of " + letters.length + " letters",
                    "allow at most " + most);
        }
        FuzzyWord word = FuzzyWord.of(
                context.alphabet(), letters, limits, definition.get(ALL_ENDS).orElse(false));
        return definition.motif(word, Cutoff.score(word.score(limits.edits())));
    }

    private static Limits limits(Definition definition) {
        if (List.of(MISMATCHES, INSERTIONS, DELETIONS).stream()
                .allMatch(kind -> definition.get(kind).isEmpty())) {
            int edits = definition.require(EDITS);
            return new Limits(edits, edits, edits, edits);
        }
        Optional<Integer> edits = definition.get(EDITS);
        return new Limits(
                edits.orElse(Integer.MAX_VALUE),
                definition.get(MISMATCHES).or(() -> edits).orElse(0),
                definition.get(INSERTIONS).or(() -> edits).orElse(0),
                definition.get(DELETIONS).or(() -> edits).orElse(0));
    }

    private static byte[] letters(Definition definition, Alphabet alphabet) {
        String body = definition.body();
        if (body.isEmpty()) {
            throw definition.error(0, "fuzzy needs a string", "write the letters after fuzzy");
        }
        if (body.length() > MAX_LENGTH) {
            throw definition.error(
                    0, "a fuzzy string has at most " + MAX_LENGTH + " letters, not " + body.length(), "shorten it");
        }
        for (int offset = 0; offset < body.length(); offset++) {
            int character = body.codePointAt(offset);
            if (alphabet.code(character) == Alphabet.NO_CODE) {
                throw definition.error(
                        offset,
                        "'" + Character.toString(character) + "' is no " + alphabet + " letter",
                        "write one string of IUPAC letters");
            }
        }
        return alphabet.encode(body);
    }
}
