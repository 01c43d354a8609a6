package org.motifex.cli.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.motifex.cli.Run;

/** The rule of {@code variants}, applied the slow way to every window of two whole haplotypes. */
final class Rescan {
    /** A window from {@code start} up to but not including {@code end}, counted from 0. */
    record Site(int start, int end, String strand, double score, double p, String match, boolean passes) {}

    /** The stretch of a haplotype that has changed. It may be empty. */
    record Span(int from, int to) {
        /** Where a haplotype differs from another, in every way that the difference can be written. */
        static Span of(String haplotype, String other) {
            int shorter = Math.min(haplotype.length(), other.length());
            int prefix = 0;
            while (prefix < shorter && haplotype.charAt(prefix) == other.charAt(prefix)) {
                prefix++;
            }
            int suffix = 0;
            while (suffix < shorter
                    && haplotype.charAt(haplotype.length() - 1 - suffix) == other.charAt(other.length() - 1 - suffix)) {
                suffix++;
            }
            return new Span(
                    Math.min(prefix, shorter - suffix), haplotype.length() - Math.min(suffix, shorter - prefix));
        }

        Optional<Site> best(List<Site> sites) {
            return sites.stream()
                    .filter(site -> site.start() < to && site.end() > from)
                    .min(Comparator.comparingDouble((Site site) -> 0 - site.score())
                            .thenComparingInt(Site::start)
                            .thenComparing(Site::strand)
                            .thenComparingInt(Site::end));
        }
    }

    /** A row: the cells that must agree to the letter, and the ratio and the two p-values, which are rounded. */
    record Row(String text, double ratio, double refP, double altP) {}

    /** It is no ratio of small whole numbers, so that rounding decides no row. */
    static final double MIN_RATIO = 1.7321;

    private static final List<String> EXACT = List.of(
            "id",
            "alt",
            "motif",
            "effect",
            "ref_score",
            "ref_start",
            "ref_strand",
            "ref_match",
            "alt_score",
            "alt_start",
            "alt_strand",
            "alt_match");

    private Rescan() {}

    /** The row of two best windows, if they make one. Positions along ALT are lowered by {@code shift}. */
    static Optional<Row> row(String label, Optional<Site> ref, Optional<Site> alt, int shift) {
        double refP = ref.map(Site::p).orElse(1.0);
        double altP = alt.map(Site::p).orElse(1.0);
        boolean inRef = ref.filter(Site::passes).isPresent();
        boolean inAlt = alt.filter(Site::passes).isPresent();
        if (!(inRef || inAlt) || Math.max(refP / altP, altP / refP) < MIN_RATIO) {
            return Optional.empty();
        }
        String ofBoth = altP < refP ? "stronger" : "weaker";
        String ofOne = inAlt ? "gain" : "loss";
        String text = String.join(" ", label, inRef && inAlt ? ofBoth : ofOne, cells(ref, 0), cells(alt, shift));
        return Optional.of(new Row(text, Math.log10(refP / altP), refP, altP));
    }

    private static String cells(Optional<Site> best, int shift) {
        return best.map(site -> String.format(
                        Locale.ROOT,
                        "%.3f %d %s %s",
                        site.score(),
                        site.start() + 1 - shift,
                        site.strand(),
                        site.match()))
                .orElse("none none . .");
    }

    static Row row(Map<String, String> cells) {
        return new Row(
                EXACT.stream().map(cells::get).collect(Collectors.joining(" ")),
                number(cells, "log10_ratio"),
                number(cells, "ref_p_value"),
                number(cells, "alt_p_value"));
    }

    static double number(Map<String, String> cells, String column) {
        return Double.parseDouble(cell(cells, column));
    }

    static String cell(Map<String, String> cells, String column) {
        return Objects.requireNonNull(cells.get(column), column);
    }

    /** The rows of a run, each by the names of the columns. */
    static List<Map<String, String>> table(Run run) {
        List<String[]> lines =
                run.results().lines().map(line -> line.split("\t", -1)).toList();
        String[] names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(line ->
                        IntStream.range(0, names.length).boxed().collect(Collectors.toMap(i -> names[i], i -> line[i])))
                .toList();
    }

    static void assertSame(List<Row> found, List<Row> expected) {
        assertThat(found.stream().map(Row::text))
                .containsExactlyElementsOf(expected.stream().map(Row::text).toList());
        for (int i = 0; i < found.size(); i++) {
            Row row = expected.get(i);
            assertThat(found.get(i).ratio()).as(row.text()).isCloseTo(row.ratio(), within(6e-4));
            assertThat(found.get(i).refP()).as(row.text()).isCloseTo(row.refP(), withinPercentage(0.01));
            assertThat(found.get(i).altP()).as(row.text()).isCloseTo(row.altP(), withinPercentage(0.01));
        }
    }
}
