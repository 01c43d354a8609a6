package org.motifex.plugins.regexengines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.motifex.api.model.Expression;
import org.motifex.api.sequence.Background;

/**
 * The rarest letters of an expression's most telling rigid stretch.
 *
 * @param slack a match starts where the probes pass, or up to so many residues before
 * @param rate the share of starts that this is expected to leave
 */
record Filter(List<Probe> probes, int slack, double rate) {

    /** Below this rate, another probe costs more than trying the starts that it would rule out. */
    private static final double LOW_RATE = 3e-4;

    private static final int MOST_PROBES = 10;
    private static final double COMMON = 0.7;

    private record Rated(Probe probe, double chance) implements Comparable<Rated> {
        @Override
        public int compareTo(Rated other) {
            return Double.compare(chance, other.chance);
        }
    }

    static Filter of(Expression expression, Background background) {
        Filter best = new Filter(List.of(), 0, 1);
        List<Probe> probes = Probe.of(expression);
        for (int from = 0, to = 0; from < probes.size(); from = to) {
            while (to < probes.size()
                    && probes.get(to).slack() == probes.get(from).slack()) {
                to++;
            }
            Filter filter = ofStretch(probes.subList(from, to), background);
            best = filter.rate < best.rate ? filter : best;
        }
        return best;
    }

    private static Filter ofStretch(List<Probe> stretch, Background background) {
        List<Rated> rarest = new ArrayList<>();
        for (Probe probe : stretch) {
            double chance = chance(probe.codes(), background);
            if (chance < COMMON) {
                rarest.add(new Rated(probe, chance));
            }
        }
        Collections.sort(rarest);
        int slack = stretch.get(0).slack();
        double rate = slack + 1;
        List<Probe> chosen = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_PROBES, rarest.size()) && rate > LOW_RATE; i++) {
            chosen.add(rarest.get(i).probe());
            rate *= rarest.get(i).chance();
        }
        return new Filter(chosen, slack, rate);
    }

    private static double chance(int codes, Background background) {
        double chance = 0;
        for (int rest = codes & ((1 << background.alphabet().size()) - 1); rest != 0; rest &= rest - 1) {
            chance += background.frequency(Integer.numberOfTrailingZeros(rest));
        }
        return chance;
    }

    /** The number of residues from a start on that the probes may read. */
    int reach() {
        int reach = 0;
        for (Probe probe : probes) {
            reach = Math.max(reach, probe.offset() + slack + 1);
        }
        return reach;
    }

    /** The starts from {@code from} to the end of the tile's range that pass, in rising order. */
    IntList starts(Tile tile, int from) {
        IntList starts = new IntList();
        long[] passing = tile.passing(probes);
        int next = from;
        for (int word = nextWord(passing, 0); word < passing.length; word = nextWord(passing, word + 1)) {
            for (long bits = passing[word]; bits != 0; bits &= bits - 1) {
                int place = tile.origin() + word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                int last = Math.min(place, tile.chunk().to() - 1);
                for (next = Math.max(next, place - slack); next <= last; next++) {
                    starts.add(next);
                }
            }
        }
        return starts;
    }

    private static int nextWord(long[] bitmap, int from) {
        int word = from;
        while (word < bitmap.length && bitmap[word] == 0) {
            word++;
        }
        return word;
    }
}
