package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

/** Reads the pictures of variants back from their SVG, in which a letter's colour tells its base. */
class VariantPicturesTest {
    private static final String FLANK = "C".repeat(30);
    private static final String MATRIX = """
            >M1 word
            A [ 0 20 0 0 20 0 20 0 ]
            C [ 0 0 0 0 0 20 0 0 ]
            G [ 20 0 0 0 0 0 0 20 ]
            T [ 0 0 20 20 0 0 0 0 ]
            """;
    private static final Map<String, String> BASES =
            Map.of("009e73", "A", "0072b2", "C", "e69f00", "G", "d55e00", "T", "777777", ".");

    @TempDir
    Path folder;

    /** A letter, or a dot for one outside the best window, with its centre. */
    private record Letter(String base, double x, double y) {}

    private record Drawn(Run run, String svg) {
        /** The logo, if there is one, and then REF and ALT. Each logo here has one letter in a column. */
        List<List<Letter>> rows() {
            return List.copyOf(Pattern.compile("(?s)<g fill=\"#(\\w+)\">(.*?)</g>")
                    .matcher(svg)
                    .results()
                    .filter(group -> BASES.containsKey(group.group(1)))
                    .flatMap(group -> Pattern.compile(" d=\"([^\"]+)\"")
                            .matcher(group.group(2))
                            .results()
                            .map(path -> letter(BASES.getOrDefault(group.group(1), ""), path.group(1))))
                    .sorted(Comparator.comparingDouble(Letter::x))
                    .collect(Collectors.groupingBy(
                            letter -> Math.round(letter.y() / 10), TreeMap::new, Collectors.toList()))
                    .values());
        }

        List<String> words() {
            return rows().stream()
                    .map(row -> row.stream().map(Letter::base).collect(Collectors.joining()))
                    .toList();
        }

        void assertLogoStandsOver(int row) {
            List<Letter> site = rows().get(row).stream()
                    .filter(letter -> !letter.base().equals("."))
                    .toList();
            assertThat(rows().get(0)).zipSatisfy(site, (above, below) -> {
                assertThat(above.base()).isEqualTo(below.base());
                assertThat(Math.abs(above.x() - below.x())).isLessThan(1);
            });
        }
    }

    /** A path is a first point and then steps from it. */
    private static Letter letter(String base, String path) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        double x = 0;
        double y = 0;
        Matcher step = Pattern.compile("([Mlhv])(-?[\\d.]+) ?(-?[\\d.]+)?").matcher(path);
        while (step.find()) {
            double first = Double.parseDouble(step.group(2));
            double second = step.group(3) == null ? 0 : Double.parseDouble(step.group(3));
            x += step.group(1).equals("v") ? 0 : first;
            y += step.group(1).equals("v") ? first : second;
            across.accept(x);
            down.accept(y);
        }
        return new Letter(base, (across.getMin() + across.getMax()) / 2, (down.getMin() + down.getMax()) / 2);
    }

    /** The letters start at position 31, and each variant is a position, REF and ALT. */
    private Drawn draw(String letters, List<String> variants, Object... options) throws IOException {
        String records = variants.stream()
                .map(variant -> ("s " + variant.replaceFirst(" ", " . ") + " . . . GT 0|1\n").replace(' ', '\t'))
                .collect(Collectors.joining());
        String header = "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tS\n";
        Path plot = folder.resolve("plot.svg");
        List<Object> words = new ArrayList<>(List.of("variants", "--plot", plot, "--genome"));
        words.add(Run.file(folder, "genome.fa", ">s\n" + FLANK + letters + FLANK + "\n"));
        words.add(Run.file(folder, "calls.vcf", header + records));
        words.addAll(List.of(options));
        if (!words.contains("-e")) {
            words.addAll(List.of("-m", Run.file(folder, "word.jaspar", MATRIX)));
        }
        Run run = Run.of(words.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return new Drawn(run, Files.readString(plot));
    }

    @ParameterizedTest
    @CsvSource({
        "GATTACAG, 34 T C, GATTACAG, 1, loss",
        "GATCACAG, 34 C T, GATTACAG, 2, gain",
        "CTGTAATC, 35 A G, CTGTAATC, 1, loss",
        "CTGTGATC, 35 G A, CTGTAATC, 2, gain",
        "GATTACAG, 34 T TGG, GATTACAG, 1, loss",
        "GATTTACAG, 34 TT T, GATTACAG, 2, gain",
        "CTGTATC, 34 T TA, CTGTAATC, 2, gain"
    })
    void theLogoStandsOverTheStrongerSiteOnItsStrand(String letters, String variant, String logo, int row, String kind)
            throws IOException {
        Drawn drawn = draw(letters, List.of(variant));

        assertThat(drawn.words().get(0)).isEqualTo(logo);
        drawn.assertLogoStandsOver(row);
        assertThat(drawn.svg()).contains(kind + " of M1 word");
        assertThat(drawn.svg().contains("reverse-complemented")).isEqualTo(logo.startsWith("C"));
        String weaker = drawn.words().get(3 - row).replace(".", "");
        String column = row == 1 ? "alt" : "ref";
        assertThat(drawn.run().column(column + "_strand").get(0).equals("+") ? weaker : reverseComplement(weaker))
                .isEqualTo(drawn.run().column(column + "_match").get(0));
    }

    private static String reverseComplement(String letters) {
        return new StringBuilder(letters)
                .reverse()
                .chars()
                .mapToObj(letter -> String.valueOf("TGCA".charAt("ACGT".indexOf(letter))))
                .collect(Collectors.joining());
    }

    @Test
    void everySpellingOfAnIndelInARepeatIsDrawnAlike() throws IOException {
        Drawn left = draw("GATTTTACAG", List.of("32 ATT A"));
        Drawn right = draw("GATTTTACAG", List.of("34 TTT T"));

        assertThat(right.rows()).isEqualTo(left.rows());
        assertThat(left.svg()).contains("where it can slide");
    }

    @Test
    void aLongDeletionIsShortenedAndEveryBaseIsAccountedFor() throws IOException {
        String lost = "C".repeat(5000);
        Drawn drawn = draw("GATT" + lost + "ACAG", List.of("34 T" + lost + " T"));

        drawn.assertLogoStandsOver(2);
        int omitted = Pattern.compile(">\\+(\\d+)<")
                .matcher(drawn.svg())
                .results()
                .mapToInt(count -> Integer.parseInt(count.group(1)))
                .sum();
        int shown = drawn.words().get(1).length() - drawn.words().get(2).length();
        assertThat(shown).isLessThan(30);
        assertThat(shown + omitted).isEqualTo(5000);
    }

    @Test
    void neighboursOnTheHaplotypeAreAlignedAndMarked() throws IOException {
        Drawn drawn =
                draw("GCCATCACG", List.of("31 GCC G", "36 C T", "38 C CA"), "--sample", "S", "--region", "s:36-36");

        drawn.assertLogoStandsOver(2);
        assertThat(drawn.svg()).contains("haplotype 2", "Dashed: neighbours", "stroke-dasharray");
    }

    @Test
    void aRegularExpressionHasNoLogoAndAnAlleleMayHaveNoMatch() throws IOException {
        Drawn drawn = draw("GATTACAG", List.of("34 T C"), "-e", "regex GAT{2,3}ACAG");

        assertThat(drawn.words()).containsExactly("....GATTACAG....", "................");
        assertThat(drawn.svg()).contains(">no match<", ">27<", ">42<");
    }

    @Test
    void withNoEffectTheWarningThePictureAndTheReportSaySo() throws IOException {
        Path report = folder.resolve("report.html");
        Drawn drawn = draw("", List.of("20 C A"), "--report", report);

        assertThat(drawn.run().err()).contains("no variant has an effect");
        assertThat(drawn.svg()).contains("No variant has an effect");
        assertThat(report).content().contains("No variant has an effect").doesNotContain("<img");
    }

    @Test
    void theReportDrawsTwelveEffectsAndListsAllWithLogos() throws IOException {
        Path report = folder.resolve("report.html");
        List<String> variants = IntStream.range(0, 15)
                .mapToObj(site -> (34 + 20 * site) + " T C")
                .toList();
        Drawn drawn = draw("GATTACAGCCCCCCCCCCCC".repeat(15), variants, "--report", report);

        String page = Files.readString(report);
        assertThat(drawn.run().column("effect")).hasSize(15);
        assertThat(page.split("<figure>", -1)).hasSize(13);
        assertThat(page.split("alt=\"Logo of M1 word\"", -1)).hasSize(16);
        assertThat(page).contains("15 loss", "15 effects in all");
    }

    @Test
    void theStrongestEffectOfTheRunIsDrawn() throws IOException {
        Path plot = folder.resolve("plot.svg");
        Path calls = TestData.file("variants/lexa-sites.vcf");
        Run run = Run.of("variants", "-m", Run.LEXA, "--genome", Run.GENOME, "--plot", plot, calls);

        List<Double> ratios = run.numbers("log10_ratio");
        int strongest = ratios.indexOf(
                ratios.stream().max(Comparator.comparingDouble(Math::abs)).orElseThrow());
        assertThat(ratios).hasSizeGreaterThan(2);
        assertThat(Files.readString(plot)).contains(run.column("id").get(strongest) + " at K-12-MG1655:");
    }
}
