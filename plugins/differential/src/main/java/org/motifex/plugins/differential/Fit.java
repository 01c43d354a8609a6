package org.motifex.plugins.differential;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.motifex.toolkit.enrichment.Contrast;

/**
 * How well a matrix tells a sample's peaks from its controls.
 *
 * @param inPeaks the best site of each peak, whether it reaches the cut-off or not
 * @param inControls likewise
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Fit(
        Scanner scanner,
        Sample sample,
        @Nullable Match[] inPeaks,
        @Nullable Match[] inControls,
        Contrast contrast) {
    static final Comparator<Fit> BEST_FIRST =
            Comparator.comparingDouble(Fit::score).reversed();

    /** The fit at the best cut-off. */
    static Fit of(Scanner scanner, Sample sample, @Nullable Match[] inPeaks, @Nullable Match[] inControls) {
        return new Fit(scanner, sample, inPeaks, inControls, sample.contrast(inPeaks, inControls, scanner.width()));
    }

    /** The fit at a cut-off that was chosen beforehand. */
    static Fit at(int cutoff, Scanner scanner, Sample sample, @Nullable Match[] inPeaks, @Nullable Match[] inControls) {
        Contrast contrast = sample.contrast(inPeaks, inControls, scanner.width(), cutoff);
        return new Fit(scanner, sample, inPeaks, inControls, contrast);
    }

    /** The fit at the lower cut-off that admits twice as many peaks, or all that have a site. */
    Fit loosened() {
        int[] rising = Sample.scores(inPeaks);
        int index = Math.max(0, rising.length - 2 * contrast.peaks());
        return index < rising.length ? at(rising[index], scanner, sample, inPeaks, inControls) : this;
    }

    int width() {
        return scanner.width();
    }

    int cutoff() {
        return contrast.score().orElse(Integer.MAX_VALUE);
    }

    /** Minus log10 of Fisher's p-value, which makes no allowance for the search. */
    double score() {
        return 0 - contrast.nominal().log10();
    }

    /** A new array of each peak's best site, if that reaches the cut-off. */
    @Nullable
    Match[] sitesInPeaks() {
        return reaching(inPeaks);
    }

    @Nullable
    Match[] sitesInControls() {
        return reaching(inControls);
    }

    private @Nullable Match[] reaching(@Nullable Match[] sites) {
        int cutoff = cutoff();
        @Nullable Match[] kept = new Match[sites.length];
        Arrays.setAll(kept, i -> sites[i] != null && sites[i].score() >= cutoff ? sites[i] : null);
        return kept;
    }
}
