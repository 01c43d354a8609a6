package org.motifex.toolkit.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.motifex.api.Location;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Intervals.Interval;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.SplitMix;

class PeakSetsTest {

    /** Records named by their places, which arrive in blocks of a given size. */
    private record Genome(List<String> records, int block) implements Sequences {
        @Override
        public Alphabet likelyAlphabet() {
            return Alphabet.DNA;
        }

        @Override
        public long expectedResidues() {
            return records.stream().mapToLong(String::length).sum();
        }

        @Override
        public Sequences rereadable() {
            return this;
        }

        @Override
        public long stream(Alphabet alphabet, RecordSink sink) {
            for (int i = 0; i < records.size(); i++) {
                String text = records.get(i);
                sink.begin(new SequenceRecord(i, Integer.toString(i)));
                for (int at = 0; at < text.length(); at += block) {
                    byte[] codes = alphabet.encode(text.substring(at, Math.min(text.length(), at + block)));
                    sink.codes(codes, codes.length);
                }
                sink.end();
            }
            return expectedResidues();
        }

        String at(String name, long start, long end) {
            String text = records.get(Integer.parseInt(name));
            return text.substring((int) start, (int) Math.min(end, text.length()));
        }
    }

    @Property(seed = "1", tries = 100)
    void regionsAreTheSubstringsOfTheGenomeInTheOrderGiven(@ForAll long seed) {
        Random random = new Random(seed);
        Genome genome =
                new Genome(List.of(text(random, 90, "ACGTN"), text(random, 90, "ACGT")), 1 + random.nextInt(99));
        List<Region> regions = Stream.generate(() -> {
                    int start = random.nextInt(91);
                    int end = start + random.nextInt(91 - start);
                    Interval stated = new Interval("" + random.nextInt(2), start, end, Strand.NONE);
                    return new Region(stated, start, (long) end + random.nextInt(2) * 20L, Location.of("bed"));
                })
                .limit(30)
                .toList();

        LoadedSequences cut = RegionReader.cut(regions, genome, Alphabet.DNA);

        assertThat(texts(cut))
                .isEqualTo(regions.stream()
                        .map(region -> genome.at(region.record(), region.start(), region.end()))
                        .toList());
        assertThat(cut.records().stream().map(SequenceRecord::offset))
                .isEqualTo(regions.stream().map(Region::start).toList());
    }

    @Property(seed = "2", tries = 10)
    void piecesMatchThePeaksAndOverlapNoPeakNoNAndNoOtherPiece(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            text.append(text(random, 1500, "AATTCG")).append("N".repeat(random.nextInt(30)));
            regions.add(region(text.length() + 20, text.length() + 80 + random.nextInt(60)));
            text.append(text(random, 900, "ATCCGG"));
        }
        Genome genome = new Genome(List.of(text.toString()), 1 + random.nextInt(500));
        LoadedSequences peaks = RegionReader.cut(regions, genome, Alphabet.DNA);

        LoadedSequences controls = GenomeControls.draw(peaks.residues(), regions, genome, new SplitMix(seed));

        assertThat(texts(controls).stream().map(String::length).sorted())
                .isEqualTo(texts(peaks).stream().map(String::length).sorted().toList());
        assertThat(Composition.of(controls.residues()).gc())
                .isCloseTo(Composition.of(peaks.residues()).gc(), within(0.02));
        BitSet taken = new BitSet();
        regions.forEach(region -> taken.set((int) region.start(), (int) region.end()));
        for (SequenceRecord record : controls.records()) {
            String piece = texts(controls).get((int) record.index());
            int start = (int) record.offset();
            int end = start + piece.length();
            assertThat(piece).isEqualTo(genome.at(record.name(), start, end)).doesNotContain("N");
            assertThat(taken.get(start, end).cardinality()).isZero();
            taken.set(start, end);
        }
        Genome inOneBlock = new Genome(genome.records(), text.length());
        assertThat(GenomeControls.draw(peaks.residues(), regions, inOneBlock, new SplitMix(seed))
                        .records())
                .isEqualTo(controls.records());
    }

    @Test
    void piecesComeFromTheWholeGenomeAndFromTheNearestGcContentThatItHas() {
        Genome genome = new Genome(List.of("ATATATATAT".repeat(2000), "ACGTACGTAC".repeat(20_000)), 4096);
        List<Chunk> peaks = Collections.nCopies(400, Chunk.of(Alphabet.DNA, "GC".repeat(10)));

        List<SequenceRecord> pieces =
                GenomeControls.draw(peaks, List.of(), genome, new SplitMix(1)).records();

        assertThat(pieces).hasSize(400).allMatch(piece -> piece.name().equals("1"));
        assertThat(pieces.stream().filter(piece -> piece.offset() < 100_000).count())
                .isBetween(160L, 240L);
    }

    @Property(seed = "3", tries = 100)
    void aShuffleKeepsThePairsAndThePlacesOfAmbiguousLetters(@ForAll long seed) {
        String peak = text(new Random(seed), 200, "ACGT".repeat(10) + "NR");
        LoadedSequences peaks = LoadedSequences.of(new Genome(List.of(peak), 50), Alphabet.DNA);

        String control = texts(ShuffledControls.of(peaks, new SplitMix(seed))).get(0);

        assertThat(control).isNotEqualTo(peak);
        assertThat(control.replaceAll("[ACGT]", ".")).isEqualTo(peak.replaceAll("[ACGT]", "."));
        assertThat(pairs(control)).isEqualTo(pairs(peak));
    }

    private static Region region(long start, long end) {
        return new Region(new Interval("0", start, end, Strand.NONE), start, end, Location.of("bed"));
    }

    private static List<String> pairs(String text) {
        return IntStream.range(1, text.length())
                .mapToObj(i -> text.substring(i - 1, i + 1))
                .sorted()
                .toList();
    }

    private static List<String> texts(LoadedSequences set) {
        return set.residues().stream()
                .map(chunk -> Alphabet.DNA.decode(chunk.codes(), chunk.begin(), chunk.end()))
                .toList();
    }

    private static String text(Random random, int length, String letters) {
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, letters.length()).forEach(letter -> text.append(letters.charAt(letter)));
        return text.toString();
    }
}
