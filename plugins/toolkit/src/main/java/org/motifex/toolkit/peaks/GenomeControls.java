package org.motifex.toolkit.peaks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.SplitMix;
import org.motifex.toolkit.peaks.MatchedPool.Match;

/**
 * Draws controls from a genome in one pass. What lies outside the peaks and has no ambiguous letter is cut into pieces
 * that do not overlap, whose lengths are those of the peaks in turn, and each is offered to a {@link MatchedPool}.
 */
final class GenomeControls implements RecordSink {
    /** Peaks share a pool if their lengths are within this factor. */
    private static final double LENGTH_STEP = 1.1;

    private final Alphabet alphabet;
    private final SplitMix random;
    private final List<MatchedPool> pools = new ArrayList<>();

    /** The pool of each peak, in a random order. */
    private final List<MatchedPool> turns = new ArrayList<>();

    private final Map<String, List<Span>> excluded = new HashMap<>();
    private final byte[] piece;
    private Deque<Span> ahead = new ArrayDeque<>();
    private String record = "";
    private long position;
    private int turn;
    private int filled;

    private record Span(long start, long end) {}

    private GenomeControls(List<Chunk> peaks, List<Region> regions, Alphabet alphabet, SplitMix random) {
        this.alphabet = alphabet;
        this.random = random;
        Map<Integer, List<Chunk>> byLength = peaks.stream()
                .collect(Collectors.groupingBy(
                        peak -> (int) (StrictMath.log(peak.end()) / StrictMath.log(LENGTH_STEP)),
                        TreeMap::new,
                        Collectors.toList()));
        for (List<Chunk> members : byLength.values()) {
            MatchedPool pool = new MatchedPool(members);
            pools.add(pool);
            turns.addAll(Collections.nCopies(members.size(), pool));
        }
        for (int i = turns.size() - 1; i > 0; i--) {
            Collections.swap(turns, i, (int) (random.nextDouble() * (i + 1)));
        }
        piece = new byte[pools.get(pools.size() - 1).length()];
        for (Region region : regions) {
            excluded.computeIfAbsent(region.record(), name -> new ArrayList<>())
                    .add(new Span(
                            Math.min(region.start(), region.stated().start()),
                            Math.max(region.end(), region.stated().end())));
        }
        excluded.values().forEach(spans -> spans.sort(Comparator.comparingLong(Span::start)));
    }

    /** A control for each peak, or for as many as the genome has room for, in the order of their places. */
    static LoadedSequences draw(List<Chunk> peaks, List<Region> regions, Sequences genome, SplitMix random) {
        Alphabet alphabet = peaks.get(0).alphabet();
        GenomeControls sampler = new GenomeControls(peaks, regions, alphabet, random);
        genome.stream(alphabet, sampler);
        List<Match> matches = new ArrayList<>();
        sampler.pools.forEach(pool -> matches.addAll(pool.matches()));
        matches.sort(Comparator.comparing((Match match) -> match.piece().record())
                .thenComparingLong(match -> match.piece().offset()));
        List<SequenceRecord> records = new ArrayList<>();
        List<Chunk> residues = new ArrayList<>();
        for (Match match : matches) {
            MatchedPool.Piece chosen = match.piece();
            records.add(new SequenceRecord(records.size(), chosen.record(), chosen.offset(), 0));
            residues.add(
                    Chunk.of(alphabet, Arrays.copyOf(chosen.residues().codes(), match.length()), 0, match.length()));
        }
        return new LoadedSequences(List.copyOf(records), List.copyOf(residues));
    }

    @Override
    public void begin(SequenceRecord next) {
        record = next.name();
        ahead = new ArrayDeque<>(excluded.getOrDefault(record, List.of()));
        position = 0;
    }

    @Override
    public void codes(byte[] codes, int count) {
        long first = position;
        long last = first + count;
        while (position < last) {
            Span peak = ahead.peekFirst();
            if (peak == null || position < peak.start()) {
                long stop = peak == null ? last : Math.min(last, peak.start());
                take(codes, (int) (position - first), (int) (stop - first));
            } else if (position < peak.end()) {
                nextTurn();
                position = Math.min(last, peak.end());
            } else {
                ahead.removeFirst();
            }
        }
    }

    /** Adds codes to the piece until it is complete, an ambiguous letter spoils it, or they end. */
    private void take(byte[] codes, int from, int to) {
        MatchedPool pool = turns.get(turn);
        int stop = from + Math.min(to - from, pool.length() - filled);
        int letters = alphabet.size();
        int at = from;
        while (at < stop && codes[at] < letters) {
            at++;
        }
        System.arraycopy(codes, from, piece, filled, at - from);
        filled += at - from;
        position += at - from;
        if (filled == pool.length()) {
            pool.offer(record, position - filled, Chunk.of(alphabet, piece, 0, filled), random.nextDouble());
            nextTurn();
        } else if (at < stop) {
            position++;
            nextTurn();
        }
    }

    /** A piece that is cut short loses its turn, lest a length that fits nowhere hold up the others. */
    private void nextTurn() {
        if (filled > 0) {
            filled = 0;
            turn = (turn + 1) % turns.size();
        }
    }

    @Override
    public void end() {
        nextTurn();
    }
}
