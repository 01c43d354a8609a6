package org.motifex.plugins.enrich;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.hit.HitPart;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.SplitMix;

/**
 * One motif's best score in each record, and the place of that site in each peak. The peaks are the first records.
 * Threads may offer sites at once if they are in different records, and the order of the offers does not matter.
 */
final class BestSites {
    /** The score of a record with no site. */
    static final int NONE = Integer.MIN_VALUE;

    private final int[] scores;

    /** The start in the high half, and below it the width and a bit for the reverse strand. */
    private final long[] places;

    private final @Nullable Detail[] details;
    private final SplitMix random;

    /** What an engine said of a match, with the parts placed on the forward strand of their record. */
    record Detail(List<HitPart> parts, Optional<Probability> pValue, List<String> values) {
        static final Detail EMPTY = new Detail(List.of(), Optional.empty(), List.of());
    }

    BestSites(int peaks, int records, long seed) {
        scores = new int[records];
        places = new long[peaks];
        details = new Detail[peaks];
        random = new SplitMix(seed);
    }

    void clear() {
        Arrays.fill(scores, NONE);
        Arrays.fill(details, null);
    }

    /** Keeps a site if it is its record's best so far. Of equal sites, the one that draws the highest lot wins. */
    void offer(int record, int score, int start, int width, Strand strand, @Nullable Detail detail) {
        if (record >= places.length) {
            scores[record] = Math.max(scores[record], score);
            return;
        }
        long place = ((long) start << Integer.SIZE) | ((long) width << 1) | (strand == Strand.REVERSE ? 1 : 0);
        if (score > scores[record] || (score == scores[record] && lot(record, place) > lot(record, places[record]))) {
            scores[record] = score;
            places[record] = place;
            details[record] = detail;
        }
    }

    private long lot(int record, long place) {
        return random.child(record).child(place).nextLong();
    }

    /** A uniform number for a peak, which is independent of the lots. */
    double draw(int peak) {
        return random.child(-1L - peak).nextDouble();
    }

    int score(int record) {
        return scores[record];
    }

    /** The 0-based start on the forward strand. */
    int start(int peak) {
        return (int) (places[peak] >>> Integer.SIZE);
    }

    /** The index after the site's last residue. */
    int end(int peak) {
        return start(peak) + ((int) places[peak] >>> 1);
    }

    Strand strand(int peak) {
        return (places[peak] & 1) == 1 ? Strand.REVERSE : Strand.FORWARD;
    }

    Detail detail(int peak) {
        return Objects.requireNonNullElse(details[peak], Detail.EMPTY);
    }

    /** The scores of the peaks that have a site, in rising order. */
    int[] peakScores() {
        return sorted(0, places.length);
    }

    /** Likewise for the controls. */
    int[] controlScores() {
        return sorted(places.length, scores.length);
    }

    private int[] sorted(int from, int to) {
        int count = 0;
        for (int record = from; record < to; record++) {
            count += scores[record] == NONE ? 0 : 1;
        }
        int[] found = new int[count];
        for (int record = from, filled = 0; filled < count; record++) {
            found[filled] = scores[record];
            filled += scores[record] == NONE ? 0 : 1;
        }
        Arrays.sort(found);
        return found;
    }
}
