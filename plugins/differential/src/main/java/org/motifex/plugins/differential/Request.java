package org.motifex.plugins.differential;

import java.util.List;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Widths;

/**
 * What the user asked for.
 *
 * @param top the most motifs to report
 */
record Request(Alphabet alphabet, List<Strand> strands, Widths widths, int top, double maxPValue, int seed) {
    static final int DEFAULT_TOP = 50;

    private static final Parameter<Widths> WIDTH = new Parameter<>(
            "width",
            "N|MIN..MAX",
            "The motifs' width, or a range to choose from; 6..30 by default, and 4..30 for protein.",
            Widths::parse);
    private static final Parameter<Integer> TOP =
            Parameter.integer("top", 1, 1000, "The most motifs to report; 50 by default.");
    private static final Parameter<Double> MAX_P_VALUE =
            Parameter.probability("max-p-value", "Report motifs up to this p-value; 0.05 by default.");
    private static final Parameter<Integer> SEED =
            Parameter.integer("seed", 0, Integer.MAX_VALUE, "The seed of all random choices; 1 by default.");

    static final List<Parameter<?>> OPTIONS = List.of(WIDTH, TOP, MAX_P_VALUE, SEED);

    static Request of(DiscoveryContext context) {
        Settings settings = context.run().settings();
        Alphabet alphabet = context.run().alphabet();
        return new Request(
                alphabet,
                context.strands(),
                settings.get(WIDTH).orElse(new Widths(alphabet.isNucleotide() ? 6 : 4, 30)),
                settings.get(TOP).orElse(DEFAULT_TOP),
                settings.get(MAX_P_VALUE).orElse(0.05),
                settings.get(SEED).orElse(1));
    }

    /** Protein has no strands, and is read forward. */
    static boolean readsForward(List<Strand> strands) {
        return strands.contains(Strand.FORWARD) || strands.contains(Strand.NONE);
    }
}
