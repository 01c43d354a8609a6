package org.motifex.plugins.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.SplitMix;
import org.motifex.toolkit.enrichment.Contrast;
import org.motifex.toolkit.enrichment.Exposure;
import org.motifex.toolkit.peaks.ShuffledControls;

/** Peaks and their controls. */
final class Sample {
    private final Alphabet alphabet;
    private final Records peaks;
    private final Records controls;

    /** How many of the controls in a row are shuffles of each peak; 0 if the controls were given. */
    private final int copies;

    private final Map<Integer, Exposure> exposures = new ConcurrentHashMap<>();

    private Sample(Alphabet alphabet, List<Chunk> peaks, List<Chunk> controls, int copies) {
        this.alphabet = alphabet;
        this.peaks = new Records(alphabet, peaks);
        this.controls = new Records(alphabet, controls);
        this.copies = copies;
    }

    static Sample of(Alphabet alphabet, List<Chunk> peaks, List<Chunk> controls) {
        return new Sample(alphabet, peaks, controls, 0);
    }

    static Sample shuffling(Alphabet alphabet, List<Chunk> peaks, int copies, SplitMix random) {
        return new Sample(alphabet, peaks, shuffles(peaks, copies, random), copies);
    }

    private static List<Chunk> shuffles(List<Chunk> peaks, int copies, SplitMix random) {
        List<Chunk> shuffles = new ArrayList<>();
        for (int i = 0; i < peaks.size() * copies; i++) {
            shuffles.add(ShuffledControls.shuffle(peaks.get(i / copies), random));
        }
        return shuffles;
    }

    /** The items in a random order. */
    static <T> List<T> permuted(List<T> items, SplitMix random) {
        List<T> order = new ArrayList<>(items);
        for (int i = order.size(); i > 1; i--) {
            Collections.swap(order, i - 1, random.nextInt(i));
        }
        return order;
    }

    Records peaks() {
        return peaks;
    }

    Records controls() {
        return controls;
    }

    long residues() {
        return (long) peaks.offset(peaks.size()) + controls.offset(controls.size());
    }

    Sample plus(Sample other) {
        return new Sample(alphabet, concat(peaks, other.peaks), concat(controls, other.controls), copies);
    }

    private static List<Chunk> concat(Records first, Records second) {
        return Stream.concat(first.chunks().stream(), second.chunks().stream()).toList();
    }

    /** A sample that is as likely as this one if the peaks hold no motif. */
    Sample randomised(SplitMix random) {
        if (copies > 0) {
            return shuffling(alphabet, shuffles(peaks.chunks(), 1, random), copies, random);
        }
        List<Chunk> all = permuted(concat(peaks, controls), random);
        return of(alphabet, all.subList(0, peaks.size()), all.subList(peaks.size(), all.size()));
    }

    /**
     * The sample with a motif's sites erased. A peak that lost a site is shuffled anew, since its old shuffles still
     * hold the site's letters, and the difference in composition would pass for a motif.
     */
    Sample without(Scanner motif, int cutoff, int margin, SplitMix random) {
        List<Chunk> erased = motif.erase(peaks, cutoff, margin);
        if (copies == 0) {
            return of(alphabet, erased, motif.erase(controls, cutoff, margin));
        }
        List<Chunk> shuffles = new ArrayList<>(controls.chunks());
        for (int i = 0; i < shuffles.size(); i++) {
            Chunk peak = erased.get(i / copies);
            if (!peak.equals(peaks.chunks().get(i / copies))) {
                shuffles.set(i, ShuffledControls.shuffle(peak, random));
            }
        }
        return new Sample(alphabet, erased, shuffles, copies);
    }

    /** The contrast at the cut-off that suits the records' best sites. */
    Contrast contrast(@Nullable Match[] inPeaks, @Nullable Match[] inControls, int width) {
        return Contrast.best(scores(inPeaks), scores(inControls), exposure(width));
    }

    /** The contrast at a cut-off that was chosen beforehand. */
    Contrast contrast(@Nullable Match[] inPeaks, @Nullable Match[] inControls, int width, int cutoff) {
        return Contrast.at(cutoff, reaching(inPeaks, cutoff), reaching(inControls, cutoff), exposure(width));
    }

    private static int reaching(@Nullable Match[] sites, int cutoff) {
        return (int) Arrays.stream(sites)
                .filter(site -> site != null && site.score() >= cutoff)
                .count();
    }

    static int[] scores(@Nullable Match[] sites) {
        int[] scores = Arrays.stream(sites)
                .filter(Objects::nonNull)
                .mapToInt(Match::score)
                .toArray();
        Arrays.sort(scores);
        return scores;
    }

    private Exposure exposure(int width) {
        return exposures.computeIfAbsent(width, key -> {
            Map<Integer, int[]> counts = new HashMap<>();
            for (int record = 0; record < peaks.size(); record++) {
                counts.computeIfAbsent(peaks.placements(record, width), room -> new int[2])[0]++;
            }
            for (int record = 0; record < controls.size(); record++) {
                counts.computeIfAbsent(controls.placements(record, width), room -> new int[2])[1]++;
            }
            return new Exposure(counts.entrySet().stream()
                    .map(room -> new Exposure.Tally(room.getKey(), room.getValue()[0], room.getValue()[1]))
                    .toList());
        });
    }
}
