package org.motifex.plugins.consensus;

import java.util.List;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.toolkit.ReducedAlphabet;
import org.motifex.toolkit.Widths;

/**
 * What the user asked for.
 *
 * @param shuffles the number of random orders of the sequences to try beside the file's
 * @param eachOrder whether every order's top matrix is reported, and not only the best of them
 * @param keep which matrices to save after each cycle, unless that is left to the size of the input
 */
record Request(
        Widths widths,
        SiteMode sites,
        int motifs,
        boolean symmetric,
        int shuffles,
        boolean eachOrder,
        int seed,
        Optional<Keep> keep,
        boolean refine) {

    private static final Parameter<Widths> WIDTH = new Parameter<>(
            "width", "N|MIN..MAX", "The motif's width, or a range to try; 10 by default.", Widths::parse);
    private static final Parameter<SiteMode> PER_SEQUENCE = new Parameter<>(
            "per-sequence", "one|zero-or-one|any", "Sites in each sequence; one by default.", SiteMode::parse);
    private static final Parameter<Integer> TOP =
            Parameter.integer("top", 1, 1000, "Motifs to find, masking each before the next; 1 by default.");
    private static final Parameter<Boolean> SYMMETRIC =
            Parameter.flag("symmetric", "Find matrices that equal their reverse complement.");
    private static final Parameter<Integer> ORDERS =
            Parameter.integer("orders", 0, 10_000, "Shuffled orders to try beside the file's; none by default.");
    private static final Parameter<Boolean> EACH_ORDER =
            Parameter.flag("each-order", "Report the top matrix of the file's order and of each of --orders.");
    private static final Parameter<Integer> SEED =
            Parameter.integer("seed", 0, Integer.MAX_VALUE, "The seed of the shuffles; 1 by default.");
    private static final Parameter<Keep> KEEP = new Parameter<>(
            "keep",
            "M|all|progeny",
            "Matrices to save in each cycle: the best M, all, or each one's best progeny (the default, which is"
                    + " bounded for large inputs).",
            Keep::parse);
    private static final Parameter<Boolean> REFINE =
            Parameter.flag("refine", "Realign and shift the sites at the end, as is done for large inputs.");

    static final List<Parameter<?>> OPTIONS = List.of(
            WIDTH, PER_SEQUENCE, TOP, SYMMETRIC, ORDERS, EACH_ORDER, SEED, KEEP, REFINE, ReducedAlphabet.LETTERS);

    static Request of(Settings settings) {
        if (settings.isOn(EACH_ORDER) && settings.get(TOP).orElse(1) > 1) {
            throw new InputException("--each-order reports one motif for each order", "leave out --top");
        }
        return new Request(
                settings.get(WIDTH).orElse(new Widths(10, 10)),
                settings.get(PER_SEQUENCE).orElse(SiteMode.ONE),
                settings.get(TOP).orElse(1),
                settings.isOn(SYMMETRIC),
                settings.get(ORDERS).orElse(0),
                settings.isOn(EACH_ORDER),
                settings.get(SEED).orElse(1),
                settings.get(KEEP),
                settings.isOn(REFINE));
    }
}
