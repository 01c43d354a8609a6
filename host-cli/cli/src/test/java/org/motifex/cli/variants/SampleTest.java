package org.motifex.cli.variants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.motifex.cli.Run;
import org.motifex.cli.variants.Calls.Call;
import org.motifex.cli.variants.Rescan.Row;
import org.motifex.cli.variants.Rescan.Span;

/** Holds {@code --sample} to haplotypes that are built whole. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SampleTest extends Folders {
    private static final String HEADER = Calls.HEADER + "\tFORMAT\tother\tme\n";
    private static final List<String> GENOTYPES =
            List.of("0|1", "1|0", "0|1", "1|0", "1|1", "1/1", "0/1", "0|0", "./.", ".|1", "1|2", "2/1");

    /** A record with the sample's genotype and phase set. */
    private record Typed(Call call, String genotype, int set) {
        String line() {
            return call.line() + "\tGT:PS\t1|1\t" + genotype + ":" + set + "\n";
        }

        boolean isHomozygous() {
            return genotype.charAt(0) == genotype.charAt(2);
        }

        boolean isPhased() {
            return genotype.charAt(1) == '|' && !isHomozygous();
        }

        String allele(int haplotype) {
            int number = genotype.charAt(2 * haplotype) - '0';
            return number > 0 ? call.alts().get(number - 1) : call.ref();
        }
    }

    @Property(seed = "6", tries = 12)
    void eachAlleleIsScoredWithTheNeighboursOfItsHaplotype(@ForAll long seed) {
        Random random = new Random(seed);
        String ref = Calls.sequence(random, 300);
        List<Typed> records = records(random, ref);
        PlainMatrix matrix = new PlainMatrix(random, PlainMatrix.independent(0.25, 0.25, 0.25, 0.25), "both");
        List<Map<String, String>> rows =
                Rescan.table(run(ref, records, "-m", matrix.write(folder, "m"), "-p", PlainMatrix.CUTOFF));

        for (int haplotype = 0; haplotype < 2; haplotype++) {
            List<Row> expected = new ArrayList<>();
            List<Row> found = new ArrayList<>();
            for (Typed own : records) {
                String allele = own.allele(haplotype);
                String label = own.isPhased() || own.isHomozygous() ? Integer.toString(haplotype + 1) : ".";
                rows.stream()
                        .filter(row -> own.call().id().equals(row.get("id"))
                                && Rescan.cell(row, "haplotype").contains(label))
                        .filter(row -> !label.equals(".") || allele.equals(row.get("alt")))
                        .forEach(row -> found.add(Rescan.row(row)));
                if (!allele.equals(own.call().ref())) {
                    expect(ref, records, own, haplotype, matrix).ifPresent(expected::add);
                }
            }
            Rescan.assertSame(found, expected);
        }
    }

    private static Optional<Row> expect(String ref, List<Typed> records, Typed own, int haplotype, PlainMatrix matrix) {
        Call call = own.call();
        // A homozygous allele has no phase set, and joins that of the nearest phased record.
        int set = records.stream()
                .filter(other -> own.isHomozygous()
                        && other.isPhased()
                        && other.genotype().matches(".*[12].*"))
                .min(Comparator.comparingInt(other -> Math.abs(other.call().start() - call.start())))
                .orElse(own)
                .set();
        String alt = ref;
        int shift = 0;
        for (int i = records.size() - 1; i >= 0; i--) {
            Typed other = records.get(i);
            boolean inPhase = other.isPhased() && other.set() == set && (own.isPhased() || own.isHomozygous());
            if (other.equals(own) || other.isHomozygous() || inPhase) {
                alt = other.call().apply(alt, other.allele(haplotype));
                shift += other.call().start() < call.start()
                        ? other.allele(haplotype).length() - other.call().ref().length()
                        : 0;
            }
        }
        String alone = call.apply(ref, own.allele(haplotype));
        Span span = Span.of(alone, ref);
        return Rescan.row(
                call.id() + " " + own.allele(haplotype) + " m",
                Span.of(ref, alone).best(matrix.sites(ref)),
                new Span(span.from() + shift, span.to() + shift).best(matrix.sites(alt)),
                shift);
    }

    /** Sorted records, which may touch but cannot slide into each other. */
    private static List<Typed> records(Random random, String ref) {
        List<Typed> records = new ArrayList<>();
        int free = 0;
        for (int at = 0; at < ref.length() - 4; at += 1 + random.nextInt(2)) {
            Call call = Calls.call(random, "v" + at, "a", at, ref.substring(at, at + (random.nextBoolean() ? 1 : 3)));
            List<Span> spans = call.alts().stream()
                    .map(alt -> Span.of(ref, call.apply(ref, alt)))
                    .toList();
            int from = Math.min(at, spans.stream().mapToInt(Span::from).min().orElseThrow());
            // Two insertions at one place have no order, so only a substitution may touch the record before it.
            if (from > free
                    || (from == free
                            && call.alts().stream()
                                    .allMatch(alt -> alt.length() == call.ref().length()))) {
                String genotype = GENOTYPES.get(
                        random.nextInt(GENOTYPES.size() - (call.alts().size() > 1 ? 0 : 2)));
                records.add(new Typed(call, genotype, random.nextInt(5) == 0 ? 2 : 1));
                free = Math.max(
                        at + call.ref().length(),
                        spans.stream().mapToInt(Span::to).max().orElseThrow());
            }
        }
        return records;
    }

    @Property(seed = "7", tries = 2)
    void regionsAddUpToTheWhole(@ForAll long seed) {
        Random random = new Random(seed);
        String ref = Calls.sequence(random, 1500);
        List<Typed> records = records(random, ref);
        int cut = 600 + random.nextInt(300);
        Function<String, Stream<String>> piece =
                region -> run(ref, records, "-e", "percent ACGTCA mismatches=2", "--region", region)
                        .results()
                        .lines()
                        .skip(1);

        assertThat(Stream.of("a:1-" + cut, "a:" + (cut + 1), "a:" + (cut + 2) + "-2,000")
                        .flatMap(piece)
                        .toList())
                .isNotEmpty()
                .isEqualTo(piece.apply("a").toList());
    }

    @Example
    void aLongDeletionKeepsTheNeighbourThatLiesBeyondItsRegion() {
        String ref = "CCGAA" + "C".repeat(2000) + "TACGG";
        List<Typed> records = List.of(phased(4, ref.substring(4, 2005), "A"), phased(2006, "A", "T"));
        Run run = run(ref, records, "-e", "exact GAATTC", "--region", "a:1-10");

        assertThat(run.column("effect")).containsExactly("gain");
        assertThat(run.column("neighbours")).containsExactly("2007");
    }

    @Example
    void aPaddedDeletionLeavesRoomForANeighbourInItsRepeat() {
        Run run = run("CCGAAATCGG", List.of(phased(2, "GAAA", "GAA"), phased(5, "A", "T")), "-e", "exact GATTC");

        assertThat(run.column("position")).containsExactly("3", "6");
        assertThat(run.column("neighbours")).containsExactly("6", "3");
    }

    @Example
    void anInsertionFollowsASubstitutionOfItsFirstBase() {
        Run run = run("CCTATTCGG", List.of(phased(3, "A", "G"), phased(3, "A", "AA")), "-e", "exact TGATTC");

        assertThat(run.column("alt")).containsExactly("G", "AA");
    }

    @Example
    void anUnsortedFileIsRefused() {
        run("CCGAAATCGG", List.of(phased(5, "A", "T"), phased(2, "G", "T")), "-e", "exact GATTC")
                .assertRefused(1, "out of order", "bcftools sort");
    }

    private static Typed phased(int start, String ref, String alt) {
        return new Typed(new Call(".", "a", start, ref, List.of(alt)), "0|1", 1);
    }

    private Run run(String ref, List<Typed> records, Object... options) {
        return Calls.run(
                Run.file(folder, "genome.fa", ">a\n" + ref + "\n"),
                Run.file(
                        folder,
                        "calls.vcf",
                        records.stream().map(Typed::line).collect(Collectors.joining("", HEADER, ""))),
                Stream.concat(Stream.of("--sample", "me"), Stream.of(options)).toArray());
    }
}
