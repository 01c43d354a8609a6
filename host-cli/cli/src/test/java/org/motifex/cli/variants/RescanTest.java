package org.motifex.cli.variants;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.motifex.cli.Run;
import org.motifex.cli.variants.Calls.Call;
import org.motifex.cli.variants.Rescan.Row;
import org.motifex.cli.variants.Rescan.Site;
import org.motifex.cli.variants.Rescan.Span;

/** Holds {@code variants} to a plain scan of both whole haplotypes. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RescanTest extends Folders {
    private static final Object[] WORDS = {"-e", "percent ACGTA mismatches=2", "-e", "regex A[CT]{1,3}G"};

    @Property(seed = "1", tries = 24)
    void matricesGetTheBestWindowAndItsExactPValue(@ForAll long seed) {
        Random random = new Random(seed);
        Calls calls = Calls.random(random, 80);
        String strands = List.of("both", "+", "-").get(random.nextInt(3));
        int kind = random.nextInt(3);
        // On both strands a background is averaged with its reverse complement, at its own order.
        double[] skewed =
                strands.equals("both") ? new double[] {0.35, 0.15, 0.15, 0.35} : new double[] {0.4, 0.1, 0.2, 0.3};
        double[][] pairs = List.of(
                        PlainMatrix.independent(0.25, 0.25, 0.25, 0.25), PlainMatrix.independent(skewed), chain(random))
                .get(kind);
        Object background =
                List.of("uniform", "A=0.4,C=0.1,G=0.2,T=0.3", write(pairs)).get(kind);
        List<Object> options =
                new ArrayList<>(List.of("--strand", strands, "--background", background, "-p", PlainMatrix.CUTOFF));
        Map<String, Function<String, List<Site>>> motifs = new TreeMap<>();
        for (String name : List.of("m1", "m2", "m3")) {
            PlainMatrix matrix = new PlainMatrix(random, pairs, strands);
            motifs.put(name, matrix::sites);
            options.addAll(List.of("-m", matrix.write(folder, name)));
        }

        assertAgrees(calls, calls.run(folder, options.toArray()), motifs);
    }

    @Property(seed = "2", tries = 1)
    void otherClassesGetTheBestHitOfAScanWithoutACutoff(@ForAll long seed) {
        Calls calls = Calls.random(new Random(seed), 50);
        Path pattern = Run.file(folder, "p.pattern", """
                pattern m
                    first: percent ACG min=2
                and second: percent TTA min=2 spacer=0..3
                not third: exact GG from=first offset=-4..-2
                """);
        assertAgreesWithScans(calls, "percent ACGTCA mismatches=2", "percent ACGTCA min=0");
        assertAgreesWithScans(calls, "regex A[CT]{1,3}G", "regex A[CT]{1,3}G");
        assertAgreesWithScans(calls, "regex ^[ACG]{2,4}", "regex ^[ACG]{2,4}");
        assertAgreesWithScans(calls, "stem-loop stem=3 loop=3..5 min=5", "stem-loop stem=3 loop=3..5 min=0");
        assertAgreesWithScans(calls, "repeat length=4 gap=0..2 min=3", "repeat length=4 gap=0..2 min=0");
        assertAgreesWithScans(calls, List.of("-m", pattern, "-p", 0.01), List.of("-m", pattern, "-p", 1));
    }

    @Property(seed = "3", tries = 3)
    void everySpellingOfAVariantHasTheSameEffects(@ForAll long seed) {
        Random random = new Random(seed);
        Calls calls = Calls.random(random, 100);
        List<Call> plain = new ArrayList<>();
        List<Call> respelled = new ArrayList<>();
        for (Call call : calls.calls()) {
            String ref = calls.reference(call);
            String alt = call.apply(ref, call.alts().get(0));
            // Any stretch will do that leaves the same letters on both sides and some in both alleles.
            List<Call> spellings = new ArrayList<>();
            for (int from = Math.max(0, call.start() - 20); from < Math.min(ref.length(), call.start() + 20); from++) {
                for (int to = from + 1; to <= Math.min(ref.length(), from + 12); to++) {
                    int end = to + alt.length() - ref.length();
                    if (end > from && alt.startsWith(ref.substring(0, from)) && alt.endsWith(ref.substring(to))) {
                        spellings.add(new Call(
                                call.id(),
                                call.sequence(),
                                from,
                                ref.substring(from, to),
                                List.of(alt.substring(from, end).toLowerCase(Locale.ROOT))));
                    }
                }
            }
            plain.add(new Call(
                    call.id(),
                    call.sequence(),
                    call.start(),
                    call.ref(),
                    call.alts().subList(0, 1)));
            respelled.add(spellings.get(random.nextInt(spellings.size())));
        }

        assertThat(effects(new Calls(calls.genome(), respelled)))
                .isNotEmpty()
                .isEqualTo(effects(new Calls(calls.genome(), plain)));
    }

    @Property(seed = "4", tries = 1)
    void theOrderOfLinesAndTheThreadsChangeNoRow(@ForAll long seed) {
        Random random = new Random(seed);
        Calls calls = Calls.random(random, 2500);
        String first = calls.run(folder, with("--threads", 1)).results();
        assertThat(calls.run(folder, with("--threads", 4)).results()).isEqualTo(first);

        Collections.shuffle(calls.calls(), random);
        assertThat(calls.run(folder, WORDS).results().lines().sorted().toList())
                .hasSizeGreaterThan(1000)
                .isEqualTo(first.lines().sorted().toList());
    }

    @Property(seed = "5", tries = 1)
    void everyFormOfTheFilesGivesTheSameRows(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = Calls.sequence(random, 9000);
        // The variants lie across the ends of the blocks in which a genome is read.
        List<Call> list = IntStream.concat(IntStream.range(4070, 4120), IntStream.range(8170, 8210))
                .mapToObj(at -> Calls.call(random, "v" + at, "a", at, text.substring(at, at + 1 + at % 4)))
                .toList();
        Calls calls = new Calls(Map.of("a", text), list);
        Run plain = calls.run(folder, WORDS);
        Path vcf = gzip("calls.vcf.gz", calls.vcf().replace("\n", "\r\n"));
        Path indexed = Run.file(
                folder, "indexed.fa", ">a\n" + text.toLowerCase(Locale.ROOT).replaceAll(".{1,60}", "$0\n"));
        Run.file(folder, "indexed.fa.fai", "a\t" + text.length() + "\t3\t60\t61\n");

        assertThat(plain.column("id")).isNotEmpty();
        for (Path genome : List.of(indexed, gzip("genome.fa.gz", Calls.fasta(calls.genome())), twoBit(text))) {
            assertThat(Calls.run(genome, vcf, WORDS).results()).as("%s", genome).isEqualTo(plain.results());
        }
    }

    private static Object[] with(Object... options) {
        return Stream.concat(Stream.of(WORDS), Stream.of(options)).toArray();
    }

    private List<String> effects(Calls calls) {
        return calls.run(folder, WORDS)
                .results()
                .lines()
                .skip(1)
                .map(line -> line.split("\t", 6))
                .map(cells -> cells[2] + " " + cells[5])
                .toList();
    }

    private void assertAgreesWithScans(Calls calls, String motif, String loose) {
        assertAgreesWithScans(calls, List.of("-e", motif + " name=m"), List.of("-e", loose + " name=m"));
    }

    private void assertAgreesWithScans(Calls calls, List<Object> motif, List<Object> loose) {
        // Each haplotype is named by its own letters.
        Map<String, String> haplotypes = new TreeMap<>();
        calls.genome().values().forEach(text -> haplotypes.put(text, text));
        calls.calls()
                .forEach(call -> call.alts().stream()
                        .map(alt -> call.apply(calls.reference(call), alt))
                        .forEach(text -> haplotypes.put(text, text)));
        Path file = Run.file(folder, "haplotypes.fa", Calls.fasta(haplotypes));
        Set<List<String>> passing =
                scan(motif, file).map(hit -> hit.subList(0, 4)).collect(Collectors.toSet());
        Map<String, List<Site>> sites = scan(loose, file)
                .collect(Collectors.groupingBy(
                        hit -> hit.get(0),
                        Collectors.mapping(
                                hit -> new Site(
                                        Integer.parseInt(hit.get(1)) - 1,
                                        Integer.parseInt(hit.get(2)),
                                        hit.get(3),
                                        Double.parseDouble(hit.get(6)),
                                        Double.parseDouble(hit.get(7)),
                                        hit.get(8),
                                        passing.contains(hit.subList(0, 4))),
                                Collectors.toList())));

        assertAgrees(
                calls, calls.run(folder, motif.toArray()), Map.of("m", text -> sites.getOrDefault(text, List.of())));
    }

    private static Stream<List<String>> scan(List<Object> motif, Path file) {
        return Run.of(Stream.concat(Stream.of("scan", "--alphabet", "dna", file), motif.stream())
                        .toArray())
                .results()
                .lines()
                .skip(1)
                .map(line -> List.of(line.split("\t")));
    }

    private static void assertAgrees(Calls calls, Run run, Map<String, Function<String, List<Site>>> motifs) {
        List<Row> expected = new ArrayList<>();
        for (Call call : calls.calls()) {
            for (String allele : call.alts()) {
                String ref = calls.reference(call);
                String alt = call.apply(ref, allele);
                motifs.forEach((name, scan) -> Rescan.row(
                                call.id() + " " + allele + " " + name,
                                Span.of(ref, alt).best(scan.apply(ref)),
                                Span.of(alt, ref).best(scan.apply(alt)),
                                0)
                        .ifPresent(expected::add));
            }
        }
        assertThat(expected).isNotEmpty();
        Rescan.assertSame(Rescan.table(run).stream().map(Rescan::row).toList(), expected);
    }

    /** The pairs of a short circle, so that the chain is stationary and far from independent. */
    private static double[][] chain(Random random) {
        String circle = "AACAGATCCGCTGGTTA" + Calls.sequence(random, 60).replace("N", "");
        double[][] pairs = new double[4][4];
        for (int i = 0; i < circle.length(); i++) {
            pairs["ACGT".indexOf(circle.charAt(i))]["ACGT".indexOf(circle.charAt((i + 1) % circle.length()))] +=
                    1.0 / circle.length();
        }
        return pairs;
    }

    private Path write(double[][] pairs) {
        StringBuilder text = new StringBuilder();
        for (int first = 0; first < 4; first++) {
            text.append("ACGT".charAt(first) + " " + Arrays.stream(pairs[first]).sum() + "\n");
            for (int second = 0; second < 4; second++) {
                text.append("ACGT".charAt(first)).append("ACGT".charAt(second) + " " + pairs[first][second] + "\n");
            }
        }
        return Run.file(folder, "chain.bg", text.toString());
    }

    private Path gzip(String name, String text) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return folder.resolve(name);
    }

    private Path twoBit(String text) throws IOException {
        List<MatchResult> gaps = Pattern.compile("N+").matcher(text).results().toList();
        ByteBuffer bytes = ByteBuffer.allocate(38 + 8 * gaps.size() + (text.length() + 3) / 4);
        bytes.putInt(0x1A412743)
                .putInt(0)
                .putInt(1)
                .putInt(0)
                .put((byte) 1)
                .put((byte) 'a')
                .putInt(22);
        bytes.putInt(text.length()).putInt(gaps.size());
        gaps.forEach(gap -> bytes.putInt(gap.start()));
        gaps.forEach(gap -> bytes.putInt(gap.end() - gap.start()));
        int first = bytes.putInt(0).putInt(0).position();
        for (int i = 0; i < text.length(); i++) {
            int code = Math.max(0, "TCAG".indexOf(text.charAt(i)));
            bytes.put(first + i / 4, (byte) (bytes.get(first + i / 4) | code << 6 - 2 * (i % 4)));
        }
        return Files.write(folder.resolve("genome.2bit"), bytes.array());
    }
}
