package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.motifex.api.sequence.Alphabet;

/** Lays an effect's two alleles over each other along the forward strand, and leaves out what is too long to draw. */
final class AlleleAlignment {
    static final char GAP = '-';

    /** Stands for a letter beyond the end of the record, or beyond what was read of it. */
    static final char BLANK = ' ';

    private static final int NO_INDEX = Integer.MIN_VALUE;
    private static final int MARGIN = 4;
    private static final int LEAST_OMITTED = 8;

    /** A longer window keeps only its ends, unless a logo stands over it. */
    private static final int LONGEST_WINDOW = 40;

    enum Part {
        FLANK,
        CHANGE,
        NEIGHBOUR
    }

    /**
     * One column. An index is into that allele's codes, and negative at a gap.
     *
     * @param omitted if above 0, the number of columns that this one stands for, of which it is the first
     */
    record Pair(int refIndex, int altIndex, char ref, char alt, Part part, int omitted) {
        boolean differs() {
            return ref != alt;
        }
    }

    private final Allele ref;
    private final Allele alt;
    private final Alphabet alphabet;
    private final List<Pair> pairs = new ArrayList<>();
    private int nextRef;
    private int nextAlt;

    private AlleleAlignment(Change change, Alphabet alphabet) {
        this.ref = change.ref();
        this.alt = change.alt();
        this.alphabet = alphabet;
    }

    /** The columns that show both best windows and both ends of the change. */
    static List<Pair> of(Effect effect, Alphabet alphabet, boolean hasLogo) {
        AlleleAlignment alignment = new AlleleAlignment(effect.change(), alphabet);
        alignment.align(effect.change().neighbours());
        return alignment.shortened(effect, hasLogo);
    }

    /** An edit as the indexes that it covers in both alleles. */
    private record Block(int refFrom, int refTo, int altFrom, int altTo, Part part) {}

    private void align(List<Change.Neighbour> neighbours) {
        List<Block> blocks = new ArrayList<>();
        List<Block> later = new ArrayList<>();
        for (Change.Neighbour other : neighbours) {
            int from = (int) (other.edit().start() - ref.start()) + ref.from();
            int to = (int) (other.edit().end() - ref.start()) + ref.from();
            Block block = new Block(from, to, other.from(), other.to(), Part.NEIGHBOUR);
            // A neighbour within the stretch along which an indel slides is aligned as part of that.
            if (to <= ref.from() && other.to() <= alt.from()) {
                blocks.add(block);
            } else if (from >= ref.to() && other.from() >= alt.to()) {
                later.add(block);
            }
        }
        blocks.add(new Block(ref.from(), ref.to(), alt.from(), alt.to(), Part.CHANGE));
        blocks.addAll(later);
        Block first = blocks.get(0);
        int before = Math.max(first.refFrom(), first.altFrom());
        nextRef = first.refFrom() - before;
        nextAlt = first.altFrom() - before;
        for (Block block : blocks) {
            extend(block.refFrom(), block.altFrom(), Part.FLANK);
            extend(block.refTo(), block.altTo(), block.part());
        }
        int after = Math.max(ref.codes().length - nextRef, alt.codes().length - nextAlt);
        extend(nextRef + after, nextAlt + after, Part.FLANK);
        pairs.removeIf(pair -> pair.ref() == BLANK && pair.alt() == BLANK);
    }

    /** Aligns the letters up to two indexes, with one gap in the shorter run. */
    private void extend(int refTo, int altTo, Part part) {
        int refLength = Math.max(0, refTo - nextRef);
        int altLength = Math.max(0, altTo - nextAlt);
        int gapStart = gapStart(refLength, altLength);
        int gapEnd = gapStart + Math.abs(refLength - altLength);
        for (int column = 0; column < Math.max(refLength, altLength); column++) {
            boolean inGap = column >= gapStart && column < gapEnd;
            int refIndex = inGap && refLength < altLength ? NO_INDEX : nextRef++;
            int altIndex = inGap && altLength < refLength ? NO_INDEX : nextAlt++;
            char above = letter(ref, refIndex);
            char below = letter(alt, altIndex);
            // A neighbour's indel can bring letters into view that were read for only one allele.
            boolean shared = part == Part.FLANK && !inGap;
            pairs.add(new Pair(
                    refIndex,
                    altIndex,
                    shared && above == BLANK ? below : above,
                    shared && below == BLANK ? above : below,
                    part,
                    0));
        }
    }

    /** The leftmost place for the gap that leaves the fewest mismatches. */
    private int gapStart(int refLength, int altLength) {
        int shorter = Math.min(refLength, altLength);
        int best = 0;
        int gain = 0;
        int bestGain = 0;
        for (int i = 0; i < shorter; i++) {
            gain += match(nextRef + i, nextAlt + i)
                    - match(nextRef + refLength - shorter + i, nextAlt + altLength - shorter + i);
            if (gain > bestGain) {
                bestGain = gain;
                best = i + 1;
            }
        }
        return best;
    }

    private int match(int refIndex, int altIndex) {
        return letter(ref, refIndex) == letter(alt, altIndex) ? 1 : 0;
    }

    private char letter(Allele allele, int index) {
        if (index == NO_INDEX) {
            return GAP;
        }
        return index >= 0 && index < allele.codes().length ? alphabet.letter(allele.codes()[index]) : BLANK;
    }

    private List<Pair> shortened(Effect effect, boolean hasLogo) {
        BitSet kept = new BitSet();
        keep(effect.ref(), Pair::refIndex, hasLogo, kept);
        keep(effect.alt(), Pair::altIndex, hasLogo, kept);
        for (int column = 0; column <= pairs.size(); column++) {
            if (shade(column - 1) != shade(column)) {
                kept.set(Math.max(0, column - MARGIN), Math.min(pairs.size(), column + MARGIN));
            }
        }
        List<Pair> shown = new ArrayList<>();
        for (int column = kept.nextSetBit(0); column >= 0 && column < kept.length(); ) {
            int run = kept.nextSetBit(column) - column;
            Pair pair = pairs.get(column);
            if (run >= LEAST_OMITTED) {
                shown.add(new Pair(NO_INDEX, NO_INDEX, pair.ref(), pair.alt(), pair.part(), run));
                column += run;
            } else {
                shown.add(pair);
                column++;
            }
        }
        return shown;
    }

    /** 0 outside the change, 2 in its gap, and 1 in the rest of it. */
    private int shade(int column) {
        if (column < 0 || column >= pairs.size() || pairs.get(column).part() != Part.CHANGE) {
            return 0;
        }
        return pairs.get(column).ref() == GAP || pairs.get(column).alt() == GAP ? 2 : 1;
    }

    private void keep(Optional<Window> best, ToIntFunction<Pair> index, boolean whole, BitSet kept) {
        best.ifPresent(window -> {
            for (int column = 0; column < pairs.size(); column++) {
                int at = index.applyAsInt(pairs.get(column));
                boolean inside = at >= window.start() && at < window.end();
                if (inside && (whole || Math.min(at - window.start(), window.end() - 1 - at) < LONGEST_WINDOW / 4)) {
                    kept.set(Math.max(0, column - MARGIN), Math.min(pairs.size(), column + MARGIN + 1));
                } else if (inside && window.end() - window.start() <= LONGEST_WINDOW) {
                    kept.set(column);
                }
            }
        });
    }
}
