package org.motifex.toolkit.peaks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.api.sequence.Chunk;

/**
 * Finds a piece of the genome for each of some peaks of nearly one length. A peak gets a piece of its own GC content or
 * else of the nearest that is left. Each piece has a random key and the lowest keys win, so that the choice is uniform
 * over the genome, though no more than about two pieces for each peak are ever held.
 */
final class MatchedPool {
    /** GC content is matched in steps of 2%. */
    private static final int BINS = 51;

    private static final int SPARE = 16;

    private final List<List<Chunk>> peaks = new ArrayList<>();
    private final int count;
    private final int length;

    /** For each bin, the key from which a further piece can no longer be chosen. */
    private final double[] limits = new double[BINS];

    private List<Piece> held = new ArrayList<>();

    /** A stretch of the genome, and the key that it drew. */
    record Piece(String record, long offset, Chunk residues, int bin, double key) {}

    /** A piece, of which the first {@code length} bases are a peak's control. */
    record Match(Piece piece, int length) {}

    MatchedPool(List<Chunk> members) {
        for (int bin = 0; bin < BINS; bin++) {
            peaks.add(new ArrayList<>());
        }
        members.forEach(peak -> peaks.get(bin(peak)).add(peak));
        count = members.size();
        length = members.stream().mapToInt(Chunk::end).max().orElseThrow();
        Arrays.fill(limits, 1);
    }

    private static int bin(Chunk chunk) {
        return (int) Math.round(Composition.of(List.of(chunk)).gc() * (BINS - 1));
    }

    /** The length of the pieces that it takes, which is that of its longest peak. */
    int length() {
        return length;
    }

    /** Considers a piece, and copies its residues if it may be chosen. */
    void offer(String record, long offset, Chunk residues, double key) {
        int bin = bin(residues);
        if (key < limits[bin]) {
            Chunk copy = Chunk.of(residues.alphabet(), Arrays.copyOf(residues.codes(), length), 0, length);
            held.add(new Piece(record, offset, copy, bin, key));
            if (held.size() >= 2 * count + SPARE) {
                held = matches().stream().map(Match::piece).collect(Collectors.toCollection(ArrayList::new));
            }
        }
    }

    /** The best choice among the pieces so far. There is one for each peak, unless too few were offered. */
    List<Match> matches() {
        List<Deque<Piece>> free =
                Stream.<Deque<Piece>>generate(ArrayDeque::new).limit(BINS).toList();
        held.sort(Comparator.comparingDouble(Piece::key));
        held.forEach(piece -> free.get(piece.bin()).add(piece));
        List<Match> matches = new ArrayList<>();
        int[] served = new int[BINS];
        Arrays.fill(limits, 0);
        for (int step = 0; step < 2 * BINS && matches.size() < count; step++) {
            int shift = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
            for (int bin = Math.max(0, -shift); bin < Math.min(BINS, BINS - shift); bin++) {
                List<Chunk> own = peaks.get(bin);
                int source = bin + shift;
                while (served[bin] < own.size() && !free.get(source).isEmpty()) {
                    Piece piece = free.get(source).removeFirst();
                    matches.add(new Match(piece, own.get(served[bin]++).end()));
                    limits[source] = Math.max(limits[source], piece.key());
                }
                if (served[bin] < own.size()) {
                    limits[source] = 1;
                }
            }
        }
        return matches;
    }
}
