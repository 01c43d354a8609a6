package org.motifex.host.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Model;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginFailure;
import org.motifex.host.internal.run.Providers;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.sequence.SequenceCounts;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.host.internal.sequence.Strands;

/** The pipeline, with plain plugins of its own, against a scan of whole strings. */
class ScanTest {
    private static final PluginCatalog PLUGINS = PluginCatalog.load(List.of(), warning -> {
        throw new AssertionError(warning);
    });

    @Property(seed = "1", tries = 400)
    void hitsDoNotDependOnBlocksSlicesOrThreads(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 80) int blockSize,
            @ForAll @IntRange(min = 1, max = 40) int matchLimit,
            @ForAll @IntRange(min = 1, max = 3) int threads) {
        Random random = new Random(seed);
        List<String> records =
                Stream.generate(() -> letters(random)).limit(random.nextInt(8)).toList();
        List<Motif> motifs = Stream.generate(() -> motif(random))
                .limit(1 + random.nextInt(4))
                .toList();

        List<String> found = new ArrayList<>();
        new Scan(plan(motifs, threads), new Scan.Sizes(blockSize, matchLimit, Duration.ZERO), Block::allStarts)
                .run(
                        source(records),
                        hits -> hits,
                        (List<Hit> hits) -> hits.forEach(hit -> found.add(line(
                                hit.sequence().index(),
                                hit.start(),
                                motifs.indexOf(hit.motif()),
                                hit.strand().symbol(),
                                hit.end(),
                                hit.match()))));

        assertThat(found).isEqualTo(expected(records, motifs));
    }

    @Test
    void positionsGoOnPastTwoBillion() {
        byte[] unknown = new byte[1 << 16];
        Arrays.fill(unknown, (byte) Alphabet.DNA.wildcard());
        List<Block> last = new ArrayList<>(List.of());
        BlockCutter cutter = new BlockCutter(Alphabet.DNA, 1 << 16, 3, 0, block -> {
            last.clear();
            last.add(block);
        });
        cutter.begin(new SequenceRecord(0, "long"));
        for (int i = 0; i < 1 << 16; i++) {
            cutter.codes(unknown, unknown.length);
        }
        cutter.codes(Alphabet.DNA.encode("AAC"), 3);
        cutter.end();
        cutter.flush();

        List<Hit> hits = new BlockScan(
                        plan(List.of(word("AAC")), 1),
                        last.get(0),
                        last.get(0).allStarts().get(0),
                        10)
                .next();

        assertThat(hits).extracting(Hit::start, Hit::end).containsExactly(tuple((1L << 32) + 1, (1L << 32) + 3));
    }

    @Test
    void anEngineThatFailsIsNamed() {
        Motif broken = new Motif("broken", "broken", new PlainPlugins.Runs(-1, 3), Cutoff.score(0));

        assertThatThrownBy(
                        () -> new Scan(plan(List.of(broken), 2)).run(source(List.of("ACGT")), hits -> hits, hits -> {}))
                .isInstanceOf(PluginFailure.class)
                .hasMessageContainingAll("engine plain", "no such letter");
    }

    private static ScanPlan plan(List<Motif> motifs, int threads) {
        RunContext context = new RunContext(PLUGINS, Providers.AUTOMATIC, Background.uniform(Alphabet.DNA), threads, 0);
        return ScanPlan.prepare(motifs, Cutoff.NONE, Strands.BOTH, context);
    }

    private static SequenceSource source(List<String> records) {
        return (alphabet, sink) -> {
            for (int index = 0; index < records.size(); index++) {
                sink.begin(new SequenceRecord(index, "same-name"));
                sink.codes(
                        alphabet.encode(records.get(index)), records.get(index).length());
                sink.end();
            }
            return new SequenceCounts(0, 0, 0, 0, 0, 0);
        };
    }

    private static String letters(Random random) {
        return random.ints(random.nextInt(random.nextBoolean() ? 6 : 150), 0, 9)
                .mapToObj(i -> "AAACGTTTN".substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static Motif motif(Random random) {
        if (random.nextBoolean()) {
            return word("AACGTT".substring(random.nextInt(3), 3 + random.nextInt(3)));
        }
        int longest = random.nextInt(4) == 0 ? Model.UNBOUNDED : 1 + random.nextInt(6);
        return new Motif("runs" + random.nextLong(), "runs", new PlainPlugins.Runs(0, longest), Cutoff.score(0));
    }

    private static Motif word(String word) {
        Columns columns = Columns.ofDefinite(
                Alphabet.DNA,
                word.length(),
                (at, code) -> code == Alphabet.DNA.code(word.charAt(at)) ? 0 : Columns.FORBIDDEN);
        return new Motif(word, word, columns, Cutoff.score(0));
    }

    private static List<String> expected(List<String> records, List<Motif> motifs) {
        List<String> lines = new ArrayList<>();
        for (int record = 0; record < records.size(); record++) {
            String forward = records.get(record);
            int length = forward.length();
            String reverse = new StringBuilder(forward)
                    .reverse()
                    .chars()
                    .mapToObj(letter -> String.valueOf("TGCAN".charAt("ACGTN".indexOf(letter))))
                    .collect(Collectors.joining());
            for (int motif = 0; motif < motifs.size(); motif++) {
                for (int[] span : spans(motifs.get(motif), forward)) {
                    lines.add(line(record, span[0] + 1, motif, '+', span[1], forward.substring(span[0], span[1])));
                }
                for (int[] span : spans(motifs.get(motif), reverse)) {
                    lines.add(line(
                            record,
                            length - span[1] + 1,
                            motif,
                            '-',
                            length - span[0],
                            reverse.substring(span[0], span[1])));
                }
            }
        }
        Collections.sort(lines);
        return lines;
    }

    private static List<int[]> spans(Motif motif, String text) {
        List<int[]> spans = new ArrayList<>();
        for (int start = 0; start < text.length(); start++) {
            if (motif.model() instanceof PlainPlugins.Runs runs) {
                boolean first = start == 0 || text.charAt(start - 1) != 'A';
                for (int end = start + 1;
                        first && end <= text.length() && text.charAt(end - 1) == 'A' && end - start <= runs.longest();
                        end++) {
                    spans.add(new int[] {start, end});
                }
            } else if (text.startsWith(motif.id(), start)) {
                spans.add(new int[] {start, start + motif.id().length()});
            }
        }
        return spans;
    }

    /** Lines that sort as hits must: by record, start, motif, strand and end. */
    private static String line(long record, long start, int motif, char strand, long end, String match) {
        return (100 + record) + " " + (1000 + start) + " " + motif + " " + strand + " " + (1000 + end) + " " + match;
    }
}
