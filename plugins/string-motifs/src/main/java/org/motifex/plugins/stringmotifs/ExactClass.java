package org.motifex.plugins.stringmotifs;

import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;

/** Staden's class 1: every letter of a string must match. */
public final class ExactClass implements MotifClass {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "a string, which may hold IUPAC letters, with no mismatch";
    }

    @Override
    public String example() {
        return "exact TATAAT";
    }

    @Override
    public Motif define(Definition definition, MotifContext context) {
        Letters letters = Letters.of(definition, context.alphabet());
        letters.warnOfDoubts(letters.length(), definition, context);
        return definition.motif(letters.exactly(), letters.allMatching());
    }
}
