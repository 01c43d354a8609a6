package org.motifex.plugins.stringmotifs;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.model.Stepped;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.sequence.Alphabet;

/** Staden's class 7: an exact string that is tried only at regular steps, such as a codon in its frame. */
public final class SteppedClass implements MotifClass {
    private static final Parameter<Integer> STEP =
            Parameter.integer("step", 1, 1_000_000, "the distance between the starts that are tried");

    @Override
    public String name() {
        return "stepped";
    }

    @Override
    public String description() {
        return "an exact string, tried at every step-th start of its range";
    }

    @Override
    public String example() {
        return "stepped TAA step=3";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STEP);
    }

    @Override
    public List<Alphabet> alphabets() {
        return List.of(Alphabet.DNA, Alphabet.RNA);
    }

    @Override
    public Motif define(Definition definition, MotifContext context) {
        Letters letters = Letters.of(definition, context.alphabet());
        letters.warnOfDoubts(letters.length(), definition, context);
        return definition.motif(new Stepped(letters.exactly(), definition.require(STEP)), letters.allMatching());
    }
}
