package org.motifex.cli.motifs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.api.motif.MotifClass;
import org.motifex.cli.PluginJar;
import org.motifex.cli.Run;

/** Dinucleotide matrices in each command. */
class DinucleotideMatricesTest {

    private static final String SITE = "ACCGGAAGTG";
    private static final String SITES = SITE + "\n" + SITE + "\nACCGGAAGCA\nGCCGGATGTG\n";
    private static final String ROW = "-1 2 0 0 1 0 0 0 0 0 3 0 0 0 0 1\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Run.file(folder, name, text);
    }

    private Path counts() {
        return file(
                "ets.dpcm", Run.of("build-dinucleotide", file("ets.txt", SITES)).results());
    }

    private Path genome() {
        return file("genome.fa", ">s\nTTTTTTTTTT" + SITE + "TTTTGATTACATTTTCACTTCCGGTTTTTT\n");
    }

    @Test
    void sitesAndTheirCountsAreWeighedByHocomocosRule() {
        Run fromCounts = Run.of("scan", "-m", counts(), "-p", 2e-6, genome());
        double expected = IntStream.of(3, 4, 4, 4, 4, 3, 3, 3, 3)
                .mapToDouble(n -> Math.round(1000 * Math.log((16 * n + Math.log(4)) / (4 + Math.log(4)))) / 1000.0)
                .sum();

        assertThat(fromCounts.column("strand")).containsExactly("+", "-");
        assertThat(fromCounts.numbers("score").get(0)).isCloseTo(expected, within(1e-9));
        assertThat(fromCounts.numbers("p_value").get(0)).isCloseTo(Math.pow(4, -10), within(1e-10));
        assertThat(Run.of("scan", "-e", "dinucleotide " + file("ets.txt", SITES) + " p=2e-6", genome())
                        .results())
                .isEqualTo(fromCounts.results());
    }

    @Test
    void aFileHoldsManyMatricesAndFourRowsAreAnOrdinaryOne() {
        Path two = file("two", ">a\n" + ROW.repeat(9) + ">b\n" + ROW.repeat(20));

        assertThat(Run.of("stats", "-m", two, "--length", 100).column("motif")).containsExactly("a", "b");
        assertThat(Run.of("scan", "-m", file("four", ROW.repeat(4)), "-p", 1, genome())
                        .column("match")
                        .get(0))
                .hasSize(16);
        assertThat(Run.of("scan", "-e", "dinucleotide " + two, genome()).err()).contains("has 2 matrices", "id=");
    }

    @Test
    void badInputGetsOneLine() {
        Run.of("scan", "-m", file("short", ROW.repeat(5) + "1 2 3\n"), genome())
                .assertRefused(1, "short:6", "needs 16 numbers");
        Run.of("scan", "-m", file("word", ROW.repeat(5) + ROW.replace("3", "x")), genome())
                .assertRefused(1, "word:6", "'x' is not a number");
        Run.of("build-dinucleotide", Run.LEXA).assertRefused(1, "give aligned sites");
    }

    @Test
    void itIsAPartOfAPattern() {
        Path pattern = file(
                "p.pattern", "pattern p\na: dinucleotide " + counts() + " p=1e-5\nand b: exact GATTACA spacer=2..6\n");

        assertThat(Run.of("scan", "-m", pattern, genome()).column("match")).containsExactly(SITE + "TTTTGATTACA");
    }

    @Test
    void enrichFindsPlantedSites() {
        Random random = new Random(1);
        StringBuilder peaks = new StringBuilder();
        for (int peak = 0; peak < 60; peak++) {
            peaks.append(">p").append(peak).append('\n');
            random.ints(60, 0, 4).forEach(code -> peaks.append("ACGT".charAt(code)));
            peaks.append(SITE).append('\n');
        }

        assertThat(Run.of("enrich", "-m", counts(), file("peaks.fa", peaks.toString()))
                        .numbers("p_value")
                        .get(0))
                .isLessThan(1e-10);
    }

    @Test
    void variantsSeesABrokenSite() {
        Path calls = file(
                "calls.vcf",
                "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\ns\t15\t.\tG\tT\t.\t.\t.\n");

        Run run = Run.of("variants", "-m", counts(), "--genome", genome(), calls);

        assertThat(run.numbers("log10_ratio")).hasSize(1).allMatch(ratio -> Math.abs(ratio) > 1);
    }

    @Test
    void aStrangersClassInheritsSearchPValuesAndALogo() throws IOException {
        String model = "org.motifex.api.model.Dinucleotides.of(c.alphabet(), 3,"
                + " (at, a, b) -> a == 2 && b == 2 ? 1000 : -1000)";
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        PluginJar.compile(folder, Map.of("stacked", PluginJar.motifClass("stacked", model, "")))
                .providing(MotifClass.class, "stacked")
                .write(plugins.resolve("stacked.jar"));

        Run run = Run.of(
                "scan",
                "--plugin-dir",
                plugins,
                "--engine",
                "dinucleotide",
                "-e",
                "stacked",
                file("g.fa", ">g\nAGGT\n"));

        assertThat(run.column("match")).containsExactly("AGG", "GGT");
        assertThat(run.numbers("p_value").get(0)).isCloseTo(7 / 64.0, within(1e-5));
        assertThat(Run.of("plot", "logo", "--plugin-dir", plugins, "-e", "stacked", "--device", "svg")
                        .results())
                .contains("<svg", "stacked");
    }
}
