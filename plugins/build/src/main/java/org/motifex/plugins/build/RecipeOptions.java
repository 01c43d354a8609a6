package org.motifex.plugins.build;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;

/** The options of {@code build} that shape weights. Any of them makes it write weights instead of counts. */
final class RecipeOptions {
    private static final Option<Mask> MASK = Option.of(
            "mask", "POSITIONS", "Ignore these positions, such as 1,7-14: all their weights are 0.", Mask::parse);
    private static final Option<Double> MIN_WEIGHT = Option.of(Parameter.number("min-weight", 0, 1e6, ""))
            .describedAs("X", "Make 0 of every weight that lies between -X and X.");
    private static final Option<Boolean> NO_NEGATIVE = Option.flag("no-negative", "Make 0 of every negative weight.");
    private static final Option<Boolean> MEAN_N = Option.flag(
            "mean-n", "Give N (X in protein) and the other ambiguous letters the mean weight of each position.");

    /** Thresholds hold only for the weights that they were found for. */
    static final Option<Long> THRESHOLDS = Option.length(
            "thresholds",
            "L",
            "With --format nmksite, head each table with its range, moments and the scores that are significant"
                    + " in L residues of one strand, such as 1000.");

    static final List<Option<?>> ALL =
            SharedOptions.join(SharedOptions.WEIGHTS, List.of(MASK, MIN_WEIGHT, NO_NEGATIVE, MEAN_N, THRESHOLDS));

    private RecipeOptions() {}

    /** Whether any option asks for weights. */
    static boolean given(CommandContext context) {
        return weightingGiven(context)
                || context.get(MASK).isPresent()
                || context.get(MIN_WEIGHT).isPresent()
                || context.isOn(NO_NEGATIVE)
                || context.isOn(MEAN_N)
                || context.get(THRESHOLDS).isPresent();
    }

    /** Whether any option says how counts become weights. */
    static boolean weightingGiven(CommandContext context) {
        return SharedOptions.WEIGHTS.stream()
                .anyMatch(option -> context.get(option).isPresent());
    }

    static Recipe recipe(CommandContext context) {
        return new Recipe(
                context.weighting(),
                context.get(MIN_WEIGHT).orElse(0.0),
                context.isOn(NO_NEGATIVE),
                context.get(MASK).orElse(Mask.NONE),
                context.isOn(MEAN_N));
    }
}
