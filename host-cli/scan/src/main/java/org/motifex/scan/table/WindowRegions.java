package org.motifex.scan.table;

import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Motif;
import org.motifex.host.internal.count.Totals;
import org.motifex.toolkit.MotifIndex;

/**
 * Replaces hits by the regions in which the product of the motifs' significances is at most a threshold (Claverie and
 * Audic 1996, equation 21). The window moves only to where a hit enters or leaves it, and holds no more than its own
 * hits. It may slide past the record's end: there it has only some of the last whole window's hits, and adds nothing.
 */
final class WindowRegions implements OrderedStage {
    private static final long NEVER = Long.MAX_VALUE;

    /** Lets a product pass that equals the threshold but for the rounding of logarithms. */
    private static final double LOG_SLACK = 1e-9;

    private final HitSource plan;
    private final MotifIndex motifs;
    private final long width;
    private final double logThreshold;
    private final Queue<Window.Site> ahead = new PriorityQueue<>(Window.Site.BY_END);
    private final Window window = new Window();
    private long record = -1;
    private long arrivals;
    private @Nullable Region region;

    /** Whether the window passes where it stands, and the last residue of the last one that passed before it moved. */
    private boolean passing;

    private long covered;

    /**
     * A stage for the hits of a plan.
     *
     * @throws InputException if a motif does not fit in the window
     */
    WindowRegions(HitSource plan, long width, double threshold) {
        for (Motif motif : plan.motifs()) {
            int length = motif.model().minLength();
            if (length > width) {
                throw new InputException(
                        motif.id() + " does not fit in a window of " + width, "give a --window of at least " + length);
            }
        }
        this.plan = plan;
        this.motifs = new MotifIndex(plan.motifs());
        this.width = width;
        this.logThreshold = Math.log(threshold) + LOG_SLACK;
    }

    @Override
    public List<ExtraColumn> columns() {
        return Region.COLUMNS;
    }

    @Override
    public List<ExtraColumn> columnsAfter(List<ExtraColumn> before) {
        return columns();
    }

    @Override
    public Runnable prepare(List<Hit> hits, Consumer<Hit> next) {
        return () -> hits.forEach(hit -> accept(hit, next));
    }

    private void accept(Hit hit, Consumer<Hit> next) {
        if (hit.sequence().index() != record) {
            endRecord(next);
            record = hit.sequence().index();
        }
        // Hits come by start, so no window before this one can gain another.
        slideTo(hit.start() - width + 1, next);
        if (hit.end() - hit.start() < width) {
            Model model = hit.motif().model();
            Probability significance = RecordChances.ifIndependent(
                    plan.chance(hit, motifs.of(hit)),
                    model,
                    (double) model.placements(width),
                    plan.strands().size());
            ahead.add(new Window.Site(hit, arrivals++, motifs.of(hit), significance));
        }
    }

    @Override
    public void finish(Totals totals, Consumer<Hit> next) {
        endRecord(next);
    }

    private void endRecord(Consumer<Hit> next) {
        slideTo(NEVER, next);
        release(next);
    }

    private void slideTo(long limit, Consumer<Hit> next) {
        for (long start = Math.min(nextEntry(), nextExit()); start < limit; start = Math.min(nextEntry(), nextExit())) {
            if (passing) {
                covered = start + width - 2;
            }
            while (nextExit() == start) {
                window.removeFirst();
            }
            while (nextEntry() == start) {
                window.add(ahead.remove());
            }
            if (start > covered) {
                release(next);
            }
            passing = !window.isEmpty() && window.logProduct() <= logThreshold;
            if (passing) {
                if (region == null) {
                    region = new Region();
                }
                region.include(window);
            }
        }
    }

    private long nextEntry() {
        return ahead.isEmpty() ? NEVER : Math.max(1, ahead.element().hit().end() - width + 1);
    }

    private long nextExit() {
        return window.isEmpty() ? NEVER : window.firstStart() + 1;
    }

    private void release(Consumer<Hit> next) {
        if (region != null) {
            next.accept(region.asHit(width, motifs.size()));
            region = null;
        }
    }
}
