package org.motifex.host.internal.scan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitPart;
import org.motifex.api.search.MatchParts;

/**
 * The hits of one block, in order, a slice of starts at a time. A slice that floods with matches is halved and scanned
 * again, so that memory does not depend on how densely the motifs match.
 */
final class BlockScan implements Iterator<List<Hit>> {
    private static final int MOST_AT_ONE_START = 1 << 18;

    private final ScanPlan plan;
    private final MotifStrands motifStrands;
    private final Block block;
    private final DoubleStrand strands;
    private final int matchLimit;
    private final int to;
    private int position;
    private int sliceSize = Matches.MAX_SLICE;

    BlockScan(ScanPlan plan, Block block, Block.Range starts, int matchLimit) {
        this.plan = plan;
        this.motifStrands = plan.motifStrands();
        this.block = block;
        this.strands = new DoubleStrand(plan.background().alphabet(), block);
        this.matchLimit = matchLimit;
        this.position = starts.from();
        this.to = starts.to();
    }

    @Override
    public boolean hasNext() {
        return position < to;
    }

    @Override
    public List<Hit> next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        while (true) {
            int size = Math.min(sliceSize, to - position);
            Matches matches = new Matches(size == 1 ? MOST_AT_ONE_START : matchLimit);
            try {
                for (Pass pass : plan.passes()) {
                    pass.scan(strands, position, position + size, matches);
                }
            } catch (Matches.Overflow e) {
                if (size == 1) {
                    throw flood(e.motifStrand());
                }
                sliceSize = size / 2;
                continue;
            }
            if (matches.count() < matchLimit / 4) {
                sliceSize = Math.min(Matches.MAX_SLICE, 2 * size);
            }
            position += size;
            return hits(matches, matches.order(position - size, position, motifStrands.count()));
        }
    }

    private List<Hit> hits(Matches matches, int[] order) {
        Probability[] pValues = motifStrands.pValues(matches, order);
        List<Hit> hits = new ArrayList<>(order.length);
        Block.Segment segment = block.segments().get(0);
        for (int i = 0; i < order.length; i++) {
            int match = order[i];
            int start = matches.start(match);
            int end = matches.end(match);
            if (start >= segment.end()) {
                segment = block.segments().get(block.segmentAt(start));
            }
            if (!segment.owns(start, end)) {
                continue;
            }
            MotifStrands.MotifStrand motifStrand = motifStrands.get(matches.motifStrand(match));
            long shift = segment.offset() - segment.begin();
            MatchParts found = matches.parts(match);
            int score = matches.score(match);
            Optional<Probability> own = found == null ? Optional.empty() : found.probability();
            // Engines cut on the score, which is coarser than a probability that they work out themselves.
            if (own.isEmpty() || motifStrand.target().cutoff().admits(score, own.get())) {
                List<HitPart> parts = found == null ? List.of() : inRecord(found, shift);
                Hit hit = new Hit(
                        segment.record(),
                        start + shift + 1,
                        end + shift,
                        motifStrand.strand(),
                        motifStrand.motif(),
                        score,
                        own.orElse(pValues[i]),
                        strands.letters(start, end, motifStrand.strand()),
                        parts,
                        List.of());
                hits.add(plan.extras().complete(hit, motifStrand.target(), matches.values(match)));
            }
        }
        return hits;
    }

    private static List<HitPart> inRecord(MatchParts parts, long shift) {
        return parts.spans().stream()
                .map(span -> new HitPart(span.name(), span.start() + shift + 1, span.end() + shift))
                .toList();
    }

    private InputException flood(int motifStrand) {
        Block.Segment segment = block.segments().get(block.segmentAt(position));
        return new InputException(
                motifStrands.get(motifStrand).motif().id() + " has more hits than can be held at position "
                        + (segment.offset() + position - segment.begin() + 1) + " of "
                        + segment.record().name(),
                "narrow its ranges or raise its cut-offs");
    }
}
