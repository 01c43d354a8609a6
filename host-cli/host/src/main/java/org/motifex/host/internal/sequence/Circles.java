package org.motifex.host.internal.sequence;

import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.model.Model;
import org.motifex.api.pattern.Composite;

/** Which models are searched across the origin of a circular record, and in how many places. */
public final class Circles {

    private Circles() {}

    /** Whether a model has no need of a record's ends. Any other takes a circle as the line that its file shows. */
    public static boolean wraps(Model model) {
        return model.alphabet().isNucleotide()
                && model.reach() != Model.UNBOUNDED
                && !hasAnchor(model)
                && model.placementsPerResidue() > 0;
    }

    /** The placements on one strand of a circle, for a model that wraps: those that so many residues add to a line. */
    public static long placements(Model model, long circumference) {
        return circumference < model.minLength()
                ? 0
                : model.placements(model.reach() + circumference) - model.placements(model.reach());
    }

    private static boolean hasAnchor(Model model) {
        if (model instanceof Composite pattern) {
            return Stream.concat(pattern.required().stream().flatMap(List::stream), pattern.forbidden().stream())
                    .anyMatch(part -> hasAnchor(part.model()));
        }
        return model instanceof Language language && hasAnchor(language.expression());
    }

    private static boolean hasAnchor(Expression expression) {
        if (expression instanceof Expression.Concatenation concatenation) {
            return concatenation.items().stream().anyMatch(Circles::hasAnchor);
        }
        if (expression instanceof Expression.Alternation alternation) {
            return alternation.options().stream().anyMatch(Circles::hasAnchor);
        }
        return expression instanceof Expression.Repetition repetition
                ? hasAnchor(repetition.item())
                : expression instanceof Expression.Anchor;
    }
}
