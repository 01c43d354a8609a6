package org.motifex.cli.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

/** The figures that the manual gives for real variants. */
@EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
class RealVariantsTest {
    /** A variant's measured effect, and the {@code log10_ratio} of its row that is furthest from 0. */
    private record Measured(String element, double effect, double p, double predicted) {
        boolean isSignificant() {
            return p < 1e-5;
        }
    }

    @Test
    void givesTheRowsOfPerfectosApeAndThreeThatItsRoundingLoses() throws IOException {
        Map<String, Map<String, String>> ours = new TreeMap<>();
        for (Map<String, String> row : Rescan.table(Run.of(
                "variants",
                "-m",
                data("pwm20"),
                "-p",
                "5e-4",
                "--genome",
                data("grch37-chr20-10M.fa.gz"),
                data("na12878-chr20.vcf")))) {
            if (Rescan.cell(row, "ref").length() == 1 && Rescan.cell(row, "alt").length() == 1) {
                ours.put(
                        "20:" + row.get("position") + ":" + row.get("ref") + ":" + row.get("alt") + " "
                                + row.get("motif"),
                        row);
            }
        }
        List<String> theirs = Files.readAllLines(TestData.external("expected/perfectos-na12878.tsv"));

        assertThat(theirs).hasSize(1 + 116);
        for (String line : theirs.subList(1, theirs.size())) {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = Objects.requireNonNull(ours.remove(cells[0] + " " + cells[1]), line);
            assertThat(row.get("ref_match")).isEqualToIgnoringCase(cells[4]);
            assertThat(row.get("alt_match")).isEqualToIgnoringCase(cells[7]);
            assertThat(roundedUp(row, "ref_match"))
                    .as(line)
                    .isCloseTo(Double.parseDouble(cells[9]), withinPercentage(1e-6));
            assertThat(roundedUp(row, "alt_match"))
                    .as(line)
                    .isCloseTo(Double.parseDouble(cells[10]), withinPercentage(1e-6));
        }
        assertThat(ours)
                .containsOnlyKeys("20:10071890:T:C MLXPL_f1", "20:10082892:C:T VDR_f2", "20:10170201:C:T PO5F1_do");
        for (Map<String, String> row : ours.values()) {
            double p = Math.min(roundedUp(row, "ref_match"), roundedUp(row, "alt_match"));
            assertThat(p).isBetween(5.15e-4, 5.25e-4);
        }
    }

    /** The chance that weights which are rounded up to 0.01 reach the score that a word has without rounding. */
    private static double roundedUp(Map<String, String> row, String column) throws IOException {
        List<String> lines = Files.readAllLines(data("pwm20/" + row.get("motif") + ".pwm"));
        String word = Rescan.cell(row, column);
        int zero = 30_000;
        double[] chances = new double[2 * zero];
        chances[zero] = 1;
        double score = 0;
        for (int i = 0; i < word.length(); i++) {
            double[] weights = Stream.of(lines.get(i + 1).strip().split("\\s+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            score += weights["ACGT".indexOf(word.charAt(i))];
            double[] next = new double[chances.length];
            for (double weight : weights) {
                int step = (int) Math.ceil(100 * weight);
                for (int sum = Math.max(0, -step); sum < next.length - Math.max(0, step); sum++) {
                    next[sum + step] += chances[sum] / 4;
                }
            }
            chances = next;
        }
        return Arrays.stream(chances, zero + (int) Math.ceil(100 * score), chances.length)
                .sum();
    }

    @Test
    @EnabledIfSystemProperty(named = "mpra", matches = "true", disabledReason = "it is slow")
    void theLargestEffectFollowsAReporterAssayAsTheManualSays() throws IOException {
        List<Measured> all = measured();
        List<List<Measured>> elements = List.copyOf(
                all.stream().collect(Collectors.groupingBy(Measured::element)).values());
        List<ToDoubleFunction<List<Measured>>> measures = List.of(
                some -> spearman(some, one -> Math.abs(one.predicted()), one -> Math.abs(one.effect())),
                some -> spearman(some, Measured::predicted, Measured::effect),
                RealVariantsTest::auc);
        String manual = Files.readString(TestData.checkout().resolve("docs/variants.md"));

        List<String> rows = new ArrayList<>();
        for (ToDoubleFunction<List<Measured>> measure : measures) {
            double[] each = elements.stream()
                    .mapToDouble(measure)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            rows.add(String.format(
                    Locale.ROOT,
                    "| %.2f | %.2f | %.2f to %.2f |",
                    measure.applyAsDouble(all),
                    each[each.length / 2],
                    each[0],
                    each[each.length - 1]));
        }
        assertThat(manual).contains(rows);
    }

    private static List<Measured> measured() throws IOException {
        Map<String, Double> largest = new HashMap<>();
        Run.of(
                        "variants",
                        "-m",
                        TestData.external("motifs/jaspar2024-vertebrates.jaspar"),
                        "--genome",
                        data("mpra-elements.fa"),
                        data("mpra-effects.vcf.gz"))
                .results()
                .lines()
                .skip(1)
                .map(line -> List.of(line.split("\t", 10)))
                .forEach(cells -> largest.merge(
                        String.join(" ", cells.subList(0, 5)),
                        Double.valueOf(cells.get(8)),
                        (first, next) -> Math.abs(next) > Math.abs(first) ? next : first));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(data("mpra-effects.vcf.gz")))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t(EFFECT=)?|;\\w+=")))
                    .map(cells -> new Measured(
                            cells.get(0),
                            Double.parseDouble(cells.get(7)),
                            Double.parseDouble(cells.get(8)),
                            largest.getOrDefault(String.join(" ", cells.subList(0, 5)), 0.0)))
                    .toList();
        }
    }

    private static double spearman(
            List<Measured> all, ToDoubleFunction<Measured> first, ToDoubleFunction<Measured> second) {
        double[] x = ranks(all, first);
        double[] y = ranks(all, second);
        return product(x, y) / Math.sqrt(product(x, x) * product(y, y));
    }

    /** The chance that a significant variant has a larger prediction than another, with ties counted as half. */
    private static double auc(List<Measured> all) {
        double[] significant =
                all.stream().mapToDouble(one -> one.isSignificant() ? 1 : 0).toArray();
        double count = product(significant, significant);
        return 0.5
                + product(ranks(all, one -> Math.abs(one.predicted())), significant) / (count * (all.size() - count));
    }

    /** Ranks less their mean. Ties share one. */
    private static double[] ranks(List<Measured> all, ToDoubleFunction<Measured> value) {
        double[] values =
                all.stream().mapToDouble(value).map(number -> number + 0.0).toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        Map<Double, Double> ranks = IntStream.range(0, sorted.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> sorted[i], Collectors.averagingInt(i -> i)));
        return Arrays.stream(values)
                .map(number -> Objects.requireNonNull(ranks.get(number)) - (sorted.length - 1) / 2.0)
                .toArray();
    }

    private static double product(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }

    private static Path data(String name) {
        return TestData.external("variants/" + name);
    }
}
