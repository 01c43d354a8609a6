package org.motifex.plugins.regexmotifs;

import java.util.List;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.model.Language;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.sequence.Alphabet;

/** PROSITE patterns, which are back-translated to search DNA or RNA. */
public final class PrositeClass implements MotifClass {

    @Override
    public String name() {
        return "prosite";
    }

    @Override
    public String description() {
        return "a PROSITE pattern, back-translated if the sequences are DNA or RNA";
    }

    @Override
    public String example() {
        return "prosite N-{P}-[ST]-{P}";
    }

    @Override
    public List<Alphabet> alphabets() {
        return List.of(Alphabet.PROTEIN, Alphabet.DNA, Alphabet.RNA);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Choices.ALL;
    }

    @Override
    public List<Parameter<?>> options() {
        return Choices.ALL;
    }

    @Override
    public Motif define(Definition definition, MotifContext context) {
        Choices choices = new Choices(context.settings(), Optional.of(definition));
        Language language = language(Syntax.PROSITE.cursor(definition), context, choices);
        Wildcards.warnIfMatchingAll(definition, language, context);
        return definition.motif(language, Cutoff.score(0));
    }

    static Language language(Cursor text, MotifContext context, Choices choices) {
        Alphabet searched = context.alphabet();
        if (searched.isNucleotide() && context.isAlphabetOpen()) {
            throw text.error("a PROSITE pattern is protein", "add --alphabet dna to back-translate it");
        }
        return new Language(searched, PrositeParser.parse(text, choices.aminoAcidsIn(searched)), choices.keepsNested());
    }
}
