package org.motifex.toolkit.report;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.motifex.api.command.Report;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Score;

/**
 * The hits of lowest p-value among any number, in bounded memory. Of equal ones the earlier stays. A hit that does not
 * enter costs one comparison, and one that does O(log capacity).
 */
public final class TopHits implements Consumer<Hit> {
    /** As many as a page lists. */
    public static final int CAPACITY = 2000;

    private static final Comparator<Entry> BEST_FIRST =
            Comparator.comparing((Entry entry) -> entry.hit().pValue()).thenComparingLong(Entry::arrival);

    private final int capacity;
    private final Queue<Entry> worstFirst = new PriorityQueue<>(BEST_FIRST.reversed());
    private long seen;

    private record Entry(Hit hit, long arrival) {}

    /** Keeps at most so many hits, and at least one. */
    public TopHits(int capacity) {
        this.capacity = capacity;
    }

    @Override
    public void accept(Hit hit) {
        seen++;
        if (worstFirst.size() == capacity) {
            if (hit.pValue().compareTo(worstFirst.element().hit().pValue()) >= 0) {
                return;
            }
            worstFirst.remove();
        }
        worstFirst.add(new Entry(hit, seen));
    }

    /** Counts hits that the caller knows to be outside the best, and so need not make. */
    public void passOver(long count) {
        seen += count;
    }

    /** The hits that were kept, best first. */
    List<Hit> hits() {
        return worstFirst.stream().sorted(BEST_FIRST).map(Entry::hit).toList();
    }

    /** Adds a table of the hits that were kept, in the columns of a scan, and says how many were not. */
    public void addTo(Report report, String nouns, List<ExtraColumn> extras) {
        Stream<String> standard =
                Stream.of("sequence", "start", "end", "strand", "motif", "name", "score", "p_value", "match");
        report.table(
                "Best " + nouns,
                Listing.extent(worstFirst.size(), seen, "best", nouns),
                Stream.concat(standard, extras.stream().map(ExtraColumn::name)).toList(),
                hits().stream().map(TopHits::row).toList(),
                List.of());
    }

    private static List<String> row(Hit hit) {
        Stream<String> standard = Stream.of(
                        hit.sequence().name(),
                        hit.start(),
                        hit.end(),
                        hit.strand().symbol(),
                        hit.motif().id(),
                        hit.motif().name(),
                        Score.format(hit.thousandths()),
                        hit.pValue(),
                        hit.match())
                .map(Object::toString);
        return Stream.concat(standard, hit.extras().stream()).toList();
    }
}
