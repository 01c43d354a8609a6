package org.motifex.plugins.regexmotifs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.api.Parameter;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.sequence.Alphabet;

/** Regular expressions over the letters of any alphabet. */
public final class RegexClass implements MotifClass {

    private static final Parameter<Boolean> PROTEIN =
            Parameter.flag("protein", "the letters are amino acids, which are back-translated to search DNA or RNA");

    @Override
    public String name() {
        return "regex";
    }

    @Override
    public String description() {
        return "a regular expression, which may hold IUPAC letters";
    }

    @Override
    public String example() {
        return "regex (C|A)AGGT[AG]AGT";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(PROTEIN), options().stream()).toList();
    }

    @Override
    public List<Parameter<?>> options() {
        return Choices.ALL;
    }

    @Override
    public Motif define(Definition definition, MotifContext context) {
        Choices choices = new Choices(context.settings(), Optional.of(definition));
        Alphabet searched = context.alphabet();
        boolean isProtein = definition.get(PROTEIN).orElse(!searched.isNucleotide());
        for (Parameter<?> parameter : List.of(Choices.GENETIC_CODE, Choices.THROUGH_STOPS)) {
            if (!isProtein && definition.get(parameter).isPresent()) {
                throw definition.error(parameter, parameter.name() + " is for amino acids", "add protein=yes");
            }
        }
        Residues residues = isProtein ? choices.aminoAcidsIn(searched) : Residues.of(searched);
        Model model = RegexParser.parse(Syntax.REGEX.cursor(definition), residues, searched, choices.keepsNested());
        Wildcards.warnIfMatchingAll(definition, model, context);
        return definition.motif(model, Cutoff.score(0));
    }
}
