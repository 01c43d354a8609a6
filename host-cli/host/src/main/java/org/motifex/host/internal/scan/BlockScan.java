package org.motifex.host.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitPart;
import org.motifex.api.search.MatchParts;
import org.motifex.api.search.Target;
import org.motifex.toolkit.HitExtras;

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

    /** Leaves in {@code order} the matches that are hits, which are all but the repeated ones of a circle. */
    private List<Hit> hits(Matches matches, int[] order) {
        List<Block.Segment> segments = block.segments();
        HitColumns.Origin[] origins = new HitColumns.Origin[segments.size()];
        int[] fields = new int[HitColumns.FIELDS * order.length];
        int count = 0;
        int index = 0;
        Block.Segment segment = segments.get(0);
        for (int match : order) {
            int start = matches.start(match);
            if (start >= segment.end()) {
                index = block.segmentAt(start);
                segment = segments.get(index);
            }
            if (origins[index] == null) {
                origins[index] = new HitColumns.Origin(segment.record(), segment.offset() - segment.begin());
            }
            if (segment.owns(start, matches.end(match))) {
                matches.copy(match, fields, HitColumns.FIELDS * count);
                fields[HitColumns.FIELDS * count + HitColumns.ORIGIN] = index;
                order[count++] = match;
            }
        }
        int[] used = count == order.length ? fields : Arrays.copyOf(fields, HitColumns.FIELDS * count);
        HitColumns hits = new HitColumns(motifStrands, block.codes(), origins, used);
        return plan.extraColumns().isEmpty() && !matches.hasParts() ? hits : completed(hits, matches, order);
    }

    private List<Hit> completed(HitColumns plain, Matches matches, int[] order) {
        List<Hit> hits = new ArrayList<>(plain.size());
        for (int i = 0; i < plain.size(); i++) {
            Hit hit = plain.get(i);
            Target target = plan.targets().get(plain.motifIndex(i));
            MatchParts found = matches.parts(order[i]);
            if (found != null) {
                Probability pValue = found.probability().orElse(hit.pValue());
                // Engines cut on the score, which is coarser than a probability that they work out themselves.
                if (found.probability().isPresent() && !target.cutoff().admits(hit.thousandths(), pValue)) {
                    continue;
                }
                hit = HitExtras.with(hit, pValue, inRecord(found, hit.end() - matches.end(order[i])), List.of());
            }
            hits.add(plan.extras().complete(hit, target, matches.values(order[i])));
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
