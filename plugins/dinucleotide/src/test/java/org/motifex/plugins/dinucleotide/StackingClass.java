package org.motifex.plugins.dinucleotide;

import java.util.List;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.sequence.Alphabet;

/** A class that needs no file, so that the contracts of the engine and the method have a model to try. */
final class StackingClass implements MotifClass {

    @Override
    public String name() {
        return "stacking";
    }

    @Override
    public String description() {
        return "six bases with uneven weights for neighbours";
    }

    @Override
    public String example() {
        return name();
    }

    @Override
    public List<Alphabet> alphabets() {
        return List.of(Alphabet.DNA);
    }

    @Override
    public Motif define(Definition definition, MotifContext context) {
        return definition.motif(
                Dinucleotides.of(
                        context.alphabet(), 6, (at, first, second) -> (at + 3 * first + second) % 7 * 300 - 1000),
                Cutoff.score(0));
    }
}
