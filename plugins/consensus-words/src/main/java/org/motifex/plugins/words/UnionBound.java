package org.motifex.plugins.words;

import java.util.Arrays;
import java.util.List;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.ReducedAlphabet;

/**
 * Bounds the chance of an occurrence at one start by adding up the ways to edit the word, for chains too large to
 * build.
 */
final class UnionBound {
    private UnionBound() {}

    /** For each distance, a bound on the chance of an occurrence within it. It may be above 1. */
    static double[] perStart(Rules rules, Background background) {
        Neighbourhood near = rules.neighbourhood();
        int width = near.width();
        double agreement = likeliestSymbol(rules, background);
        double[] bounds = new double[near.radius() + 1];
        for (int swaps = 0; swaps <= near.mismatches(); swaps++) {
            for (int extra = 0; extra <= near.insertions(); extra++) {
                for (int missing = 0; missing <= near.deletions(); missing++) {
                    int distance = near.distance(swaps, extra, missing);
                    if (distance == Neighbourhood.FAR) {
                        continue;
                    }
                    double ways =
                            choose(width, missing) * choose(width - missing, swaps) * choose(width + extra, extra);
                    bounds[distance] +=
                            (rules.eitherStrand() ? 2 : 1) * ways * Math.pow(agreement, width - swaps - missing);
                }
            }
        }
        Arrays.parallelPrefix(bounds, Double::sum);
        return bounds;
    }

    /** The highest chance of any symbol on either strand, whatever came before. Overlapping tuples can be certain. */
    private static double likeliestSymbol(Rules rules, Background background) {
        ReducedAlphabet spelling = rules.spelling();
        if (spelling.span() > 1) {
            return 1;
        }
        double most = 0;
        for (int context = 0; context < background.contexts(); context++) {
            double[][] chances = new double[2][spelling.size()];
            for (byte code = 0; code < spelling.alphabet().size(); code++) {
                List<byte[]> readings = rules.readings(new Line(0, new byte[] {code}, Strand.FORWARD, 0, 1));
                for (int strand = 0; strand < readings.size(); strand++) {
                    int symbol = readings.get(strand)[0];
                    chances[strand][symbol] += background.transition(context, code);
                    most = Math.max(most, chances[strand][symbol]);
                }
            }
        }
        return most;
    }

    private static double choose(int all, int some) {
        return some == 0 ? 1 : choose(all - 1, some - 1) * all / some;
    }
}
