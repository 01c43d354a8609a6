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
import org.motifex.toolkit.SplitMix;
import org.motifex.toolkit.enrichment.Contrast;
import org.motifex.toolkit.enrichment.Exposure;
import org.motifex.toolkit.peaks.ShuffledControls;

/** Peaks and their controls. */
final class Sample {
    private final List<Text> peaks;
    private final List<Text> controls;

    /** How many of the controls in a row are shuffles of each peak; 0 if the controls were given. */
    private final int copies;

    private final Map<Integer, Exposure> exposures = new ConcurrentHashMap<>();

    private Sample(List<Text> peaks, List<Text> controls, int copies) {
        this.peaks = peaks;
        this.controls = controls;
        this.copies = copies;
    }

    static Sample of(List<Text> peaks, List<Text> controls) {
        return new Sample(peaks, controls, 0);
    }

    static Sample shuffling(List<Text> peaks, int copies, SplitMix random) {
        List<Text> controls = new ArrayList<>();
        for (Text peak : peaks) {
            for (int copy = 0; copy < copies; copy++) {
                controls.add(shuffle(peak, random));
            }
        }
        return new Sample(peaks, controls, copies);
    }

    private static Text shuffle(Text peak, SplitMix random) {
        return Text.of(ShuffledControls.shuffle(peak.chunk(), random));
    }

    /** The items in a random order. */
    static <T> List<T> permuted(List<T> items, SplitMix random) {
        List<T> order = new ArrayList<>(items);
        for (int i = order.size(); i > 1; i--) {
            Collections.swap(order, i - 1, random.nextInt(i));
        }
        return order;
    }

    static long residues(List<Text> records) {
        return records.stream().mapToLong(text -> text.codes().length).sum();
    }

    List<Text> peaks() {
        return peaks;
    }

    List<Text> controls() {
        return controls;
    }

    long residues() {
        return residues(peaks) + residues(controls);
    }

    Sample plus(Sample other) {
        return new Sample(concat(peaks, other.peaks), concat(controls, other.controls), copies);
    }

    private static List<Text> concat(List<Text> first, List<Text> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** A sample that is as likely as this one if the peaks hold no motif. */
    Sample randomised(SplitMix random) {
        if (copies > 0) {
            List<Text> shuffled = new ArrayList<>();
            peaks.forEach(peak -> shuffled.add(shuffle(peak, random)));
            return shuffling(shuffled, copies, random);
        }
        List<Text> all = permuted(concat(peaks, controls), random);
        return of(all.subList(0, peaks.size()), all.subList(peaks.size(), all.size()));
    }

    /**
     * The sample with a motif's sites erased. A peak that lost a site is shuffled anew, since its old shuffles still
     * hold the site's letters, and the difference in composition would pass for a motif.
     */
    Sample without(Scanner motif, int cutoff, int margin, SplitMix random) {
        List<Text> erased =
                peaks.stream().map(peak -> motif.erase(peak, cutoff, margin)).toList();
        List<Text> others = new ArrayList<>(controls);
        if (copies == 0) {
            others.replaceAll(control -> motif.erase(control, cutoff, margin));
        }
        for (int i = 0; i < peaks.size() * copies; i++) {
            Text peak = erased.get(i / copies);
            if (!peak.equals(peaks.get(i / copies))) {
                others.set(i, shuffle(peak, random));
            }
        }
        return new Sample(erased, others, copies);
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

    private static int[] scores(@Nullable Match[] sites) {
        int[] scores = Arrays.stream(sites)
                .filter(Objects::nonNull)
                .mapToInt(Match::score)
                .toArray();
        Arrays.sort(scores);
        return scores;
    }

    private Exposure exposure(int width) {
        return exposures.computeIfAbsent(width, key -> {
            Map<Long, int[]> counts = new HashMap<>();
            peaks.forEach(peak -> counts.computeIfAbsent(peak.placements(width), room -> new int[2])[0]++);
            controls.forEach(control -> counts.computeIfAbsent(control.placements(width), room -> new int[2])[1]++);
            return new Exposure(counts.entrySet().stream()
                    .map(room -> new Exposure.Tally(room.getKey(), room.getValue()[0], room.getValue()[1]))
                    .toList());
        });
    }
}
