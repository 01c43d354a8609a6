package org.motifex.toolkit.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.Probability;
import org.motifex.api.command.RecordSink;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Point;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitPart;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.testdata.Sketch;

class HitMapTest {
    private static final List<Strand> BOTH = List.of(Strand.FORWARD, Strand.REVERSE);
    private static final Motif MOTIF = motif("m");

    @Property(seed = "6", tries = 100)
    void aTrackKeepsTheBestHitOfEachStrandInEachBin(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int bits) {
        Random random = new Random(seed);
        List<Hit> hits = Stream.generate(
                        () -> hit(0, 1 + random.nextInt(1 << bits), BOTH.get(random.nextInt(2)), random.nextDouble()))
                .limit(2000)
                .toList();
        Track track = new Track("", 1);
        hits.forEach(hit -> track.add(hit, 0));

        long last = hits.stream().mapToLong(Hit::start).max().orElseThrow();
        long width = LongStream.iterate(1, narrower -> 2 * narrower)
                .filter(wide -> wide * Track.BINS >= last)
                .findFirst()
                .orElseThrow();
        Map<List<Object>, Double> best = hits.stream()
                .collect(Collectors.toMap(
                        hit -> List.of((hit.start() - 1) / width, hit.strand()),
                        hit -> hit.pValue().log10(),
                        Math::min));
        assertThat(track.marks().stream().map(Track.Mark::logP).sorted().toList())
                .isEqualTo(best.values().stream().sorted().toList());
    }

    @Property(seed = "7", tries = 200)
    void anyMapIsLegible(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 50) int motifs, @ForAll @IntRange(max = 100) int hits) {
        Random random = new Random(seed);
        int[] lengths = random.ints(1 + random.nextInt(1 << random.nextInt(8)), 0, 28)
                .map(bits -> 10 + random.nextInt(1 << bits))
                .toArray();
        HitMap map = new HitMap(
                Stream.generate(() -> motif("x".repeat(1 + random.nextInt(150))))
                        .limit(motifs)
                        .toList(),
                BOTH.subList(0, 1 + random.nextInt(2)),
                Zoom.ALL);
        read(map, "r".repeat(random.nextInt(150)), lengths);
        for (int count = 0; count < hits; count++) {
            int record = random.nextInt(lengths.length);
            map.add(
                    hit(
                            record,
                            1 + random.nextInt(lengths[record] - 9),
                            BOTH.get(random.nextInt(2)),
                            Math.pow(random.nextDouble(), hits)),
                    random.nextInt(motifs));
        }

        Sketch.assertLegible(map.picture(1 + random.nextInt(40)));
    }

    @Test
    void strandsPointOppositeWaysAndLaterRecordsLieToTheRight() {
        HitMap map = new HitMap(List.of(MOTIF), BOTH, Zoom.ALL);
        read(map, "r", 50_000, 50_000);
        map.add(hit(0, 40_000, Strand.FORWARD, 1e-8), 0);
        map.add(hit(1, 1, Strand.REVERSE, 1e-5), 0);

        Sketch sketch = Sketch.onScreen(map.picture(1));
        List<Point> up = sketch.linesIn(Ink.BLUE).get(0);
        List<Point> down = sketch.linesIn(Ink.VERMILION).get(0);
        assertThat(down.get(0).x()).isGreaterThan(up.get(0).x());
        assertThat(down.get(1).y() - down.get(0).y())
                .isPositive()
                .isLessThan(up.get(0).y() - up.get(1).y());
        assertThat(sketch.texts()).contains("r0", "r1");
    }

    @Test
    void thePartsOfAPatternAreJoined() {
        HitMap map = new HitMap(List.of(MOTIF), BOTH, Zoom.ALL);
        read(map, "r", 100);
        map.add(
                new Hit(
                        new SequenceRecord(0, "r0"),
                        11,
                        60,
                        Strand.FORWARD,
                        MOTIF,
                        0,
                        Probability.of(1e-6),
                        "",
                        List.of(new HitPart("a", 11, 15), new HitPart("b", 51, 60)),
                        List.of()),
                0);

        Sketch sketch = Sketch.onPage(map.picture(1));
        assertThat(sketch.fills()).hasSize(2);
        assertThat(sketch.linesIn(Ink.BLUE).get(0))
                .extracting(Point::x)
                .containsExactly(
                        sketch.fills().get(0).get(0).x(),
                        sketch.fills().get(1).get(1).x());
    }

    @Test
    void theBestTracksAreShownAndTheRestCounted() {
        HitMap map = new HitMap(List.of(motif("weak"), motif("none"), motif("strong")), BOTH, Zoom.ALL);
        read(map, "r", 100);
        map.add(hit(0, 1, Strand.FORWARD, 1e-4), 0);
        map.add(hit(0, 1, Strand.FORWARD, 1e-9), 2);

        assertThat(Sketch.onPage(map.picture(2)).texts())
                .containsSubsequence("2 hits of 3 motifs; the best 2 shown, 1 left out", "strong", "weak")
                .doesNotContain("none");
    }

    private static Motif motif(String id) {
        return new Motif(id, id, Columns.ofDefinite(Alphabet.DNA, 10, (at, code) -> 0), Cutoff.NONE);
    }

    private static Hit hit(int record, long start, Strand strand, double pValue) {
        return new Hit(
                new SequenceRecord(record, ""),
                start,
                start + 9,
                strand,
                MOTIF,
                0,
                Probability.of(pValue),
                "",
                List.of(),
                List.of());
    }

    private static void read(HitMap map, String prefix, int... lengths) {
        RecordSink sink = map.measuring(RecordSink.DISCARD);
        for (int index = 0; index < lengths.length; index++) {
            sink.begin(new SequenceRecord(index, prefix + index));
            sink.codes(new byte[0], lengths[index]);
            sink.end();
        }
    }
}
