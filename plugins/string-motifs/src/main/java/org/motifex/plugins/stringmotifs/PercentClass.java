package org.motifex.plugins.stringmotifs;

import java.util.List;
import java.util.Optional;
import org.motifex.api.Parameter;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;

/** Staden's class 2: enough letters of a string must match. The score is their number. */
public final class PercentClass implements MotifClass {
    static final Parameter<Quorum> MIN = new Parameter<>(
            "min", "N|X%", "the fewest letters that must match, as a number or a percentage", Quorum::parse);
    static final Parameter<Integer> MISMATCHES = Parameter.integer(
            "mismatches", 0, Columns.MAX_WIDTH, "the most letters that may differ; with no cut-off, the run's p-value");

    @Override
    public String name() {
        return "percent";
    }

    @Override
    public String description() {
        return "a string, which may hold IUPAC letters, with some mismatches";
    }

    @Override
    public String example() {
        return "percent AAAATTTT min=7";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MIN, MISMATCHES);
    }

    @Override
    public Motif define(Definition definition, MotifContext context) {
        Letters letters = Letters.of(definition, context.alphabet());
        Optional<Integer> fewest = fewestMatches(definition, letters.length());
        letters.warnOfDoubts(fewest.orElse(letters.length()), definition, context);
        Cutoff cutoff = fewest.map(matches -> Cutoff.score(matches * Score.ONE)).orElse(Cutoff.NONE);
        return definition.motif(letters.countingMatches(), cutoff);
    }

    private static Optional<Integer> fewestMatches(Definition definition, int length) {
        Optional<Integer> min = definition.get(MIN).map(quorum -> quorum.of(length));
        Optional<Integer> mismatches = definition.get(MISMATCHES);
        if (min.isPresent() && mismatches.isPresent()) {
            throw definition.error(MISMATCHES, "min and mismatches both set the cut-off", "keep one");
        }
        String tooMany = "the string has only " + length + " letters";
        if (min.orElse(0) > length) {
            throw definition.error(MIN, tooMany, "ask for at most " + length + ", or end a percentage with %");
        }
        if (mismatches.orElse(0) > length) {
            throw definition.error(MISMATCHES, tooMany, "allow fewer mismatches");
        }
        return min.or(() -> mismatches.map(allowed -> length - allowed));
    }
}
