package org.motifex.plugins.differential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/** How many peaks and controls hold each word. The most enriched words are where refinement starts. */
final class Seeds {
    /** How many of a family's best words are looked through for ones that differ. */
    private static final int SHORTLIST = 200;

    private static final Comparator<Word> WORST_FIRST = Comparator.comparingDouble(Word::z);

    private final Alphabet alphabet;
    private final List<List<Table>> families;
    private Sample counted;

    private record Word(Shape shape, int word, double z) {}

    Seeds(Alphabet alphabet, List<List<Shape>> shapes, Sample sample) {
        this.alphabet = alphabet;
        this.families = shapes.stream()
                .map(family -> family.stream().map(Table::new).toList())
                .toList();
        this.counted = sample;
        for (List<Table> family : families) {
            for (Table table : family) {
                table.add(sample.peaks(), table.peaks, 1);
                table.add(sample.controls(), table.controls, 1);
            }
        }
    }

    /** Brings the counts up to date with a sample that has had sites erased, by recounting the records that changed. */
    void update(Sample sample) {
        Records oldPeaks = changed(counted.peaks(), sample.peaks());
        Records newPeaks = changed(sample.peaks(), counted.peaks());
        Records oldControls = changed(counted.controls(), sample.controls());
        Records newControls = changed(sample.controls(), counted.controls());
        for (List<Table> family : families) {
            for (Table table : family) {
                table.add(oldPeaks, table.peaks, -1);
                table.add(newPeaks, table.peaks, 1);
                table.add(oldControls, table.controls, -1);
                table.add(newControls, table.controls, 1);
            }
        }
        counted = sample;
    }

    private Records changed(Records records, Records others) {
        List<Chunk> changed = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            if (!records.chunks().get(i).equals(others.chunks().get(i))) {
                changed.add(records.chunks().get(i));
            }
        }
        return new Records(alphabet, changed);
    }

    /** The letters of so many words from each family, of which no two of a family look like parts of one motif. */
    List<int[]> best(int each) {
        List<int[]> seeds = new ArrayList<>();
        for (List<Table> family : families) {
            PriorityQueue<Word> shortlist = new PriorityQueue<>(WORST_FIRST);
            family.forEach(table -> table.offer(shortlist));
            List<int[]> chosen = new ArrayList<>();
            for (Word word : shortlist.stream().sorted(WORST_FIRST.reversed()).toList()) {
                int[] letters = word.shape().letters(word.word());
                if (chosen.size() < each && chosen.stream().noneMatch(other -> areAlike(letters, other))) {
                    chosen.add(letters);
                }
            }
            seeds.addAll(chosen);
        }
        return seeds;
    }

    private boolean areAlike(int[] one, int[] other) {
        if (!alphabet.isNucleotide()) {
            return agreement(one, other) >= 2;
        }
        int[] mirror = new int[other.length];
        for (int i = 0; i < other.length; i++) {
            mirror[other.length - 1 - i] = other[i] < 0 ? -1 : alphabet.complement(other[i]);
        }
        return Math.max(agreement(one, other), agreement(one, mirror)) >= 4;
    }

    /** The most by which equal letters outnumber different ones, at any offset. */
    private static int agreement(int[] one, int[] other) {
        int most = 0;
        for (int offset = 1 - one.length; offset < other.length; offset++) {
            int sum = 0;
            for (int i = Math.max(0, -offset); i < Math.min(one.length, other.length - offset); i++) {
                if (one[i] >= 0 && other[i + offset] >= 0) {
                    sum += one[i] == other[i + offset] ? 1 : -1;
                }
            }
            most = Math.max(most, sum);
        }
        return most;
    }

    private static final class Table {
        private final Shape shape;
        private final int[] peaks;
        private final int[] controls;
        private final int[] seenIn;
        private int stamp;

        Table(Shape shape) {
            this.shape = shape;
            peaks = new int[shape.words()];
            controls = new int[shape.words()];
            seenIn = new int[shape.words()];
        }

        void add(Records records, int[] counts, int amount) {
            for (int record = 0; record < records.size(); record++) {
                shape.count(records, record, counts, amount, seenIn, ++stamp);
            }
        }

        /** Ranks words by a z-score of the counts' square roots, which have much the same variance at any count. */
        void offer(PriorityQueue<Word> shortlist) {
            double inPeaks = 0;
            double inControls = 0;
            for (int word = 0; word < peaks.length; word++) {
                inPeaks += peaks[word];
                inControls += controls[word];
            }
            double share = inPeaks / (inPeaks + inControls);
            double least =
                    shortlist.size() < SHORTLIST ? 0 : shortlist.element().z();
            for (int word = 0; word < peaks.length; word++) {
                if (peaks[word] < 2) {
                    continue;
                }
                double z = Math.sqrt((peaks[word] + 0.375) * (1 - share)) - Math.sqrt((controls[word] + 0.375) * share);
                if (z > least) {
                    shortlist.add(new Word(shape, word, z));
                    if (shortlist.size() > SHORTLIST) {
                        shortlist.remove();
                        least = shortlist.element().z();
                    }
                }
            }
        }
    }
}
