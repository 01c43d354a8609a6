package org.motifex.cli.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.motifex.cli.Run;

class ScanSignificanceTest {
    private static final List<String> MOTIFS = List.of(
            "-e", "percent ACGTA min=4 name=a", "-e", "exact GGA name=b", "-e", "percent TTGACATT min=6 name=c");

    private record Site(String sequence, int start, int end, String motif, double pValue) {
        double significance(int length) {
            return 1 - Math.pow(1 - pValue, 2 * (length - (end - start)));
        }
    }

    @Property(seed = "1", tries = 5)
    void significanceIsForTheLengthOfEachRecord(@ForAll long seed) throws IOException {
        Map<String, String> records = records(seed);
        Run run = scan(records, "--significance", "--method", "generating-function");
        List<Site> sites = sites(scan(records));
        List<Double> significances = run.numbers("significance");
        assertThat(sites(run)).isEqualTo(sites);
        for (int row = 0; row < sites.size(); row++) {
            Site site = sites.get(row);
            int length = Objects.requireNonNull(records.get(site.sequence())).length();
            assertThat(significances.get(row)).isCloseTo(site.significance(length), withinPercentage(0.02));
        }
    }

    @Property(seed = "2", tries = 25)
    void regionsAreThoseOfTryingEveryWindow(
            @ForAll long seed, @ForAll @IntRange(min = 8, max = 50) int width, @ForAll @IntRange(max = 8) int halvings)
            throws IOException {
        Map<String, String> records = records(seed);
        double threshold = Math.pow(0.5, halvings);
        List<Site> sites = sites(scan(records));
        List<Site> expected = new ArrayList<>();
        records.forEach((name, letters) -> expected.addAll(regions(name, letters.length(), sites, width, threshold)));

        Run run = scan(records, "--window", width, "--window-threshold", threshold);
        List<Site> found = sites(run);
        assertThat(found)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("pValue")
                .isEqualTo(expected);
        for (int row = 0; row < found.size(); row++) {
            assertThat(run.numbers("product").get(row))
                    .isCloseTo(expected.get(row).pValue(), withinPercentage(0.05));
        }
    }

    @Test
    void aRegionNamesItsSitesAndHasFishersPValue() throws IOException {
        Run run = scan(
                Map.of("s", "CCCCGGACCCCTTGACATTCCCC"), "--window", 20, "--window-threshold", 0.01, "--strand", "+");
        assertThat(run.column("sites")).containsExactly("b:5-7:+:2.4683e-01,c:12-19:+:1.9835e-04");
        double log = Math.log(run.numbers("product").get(0));
        assertThat(run.numbers("p_value").get(0))
                .isCloseTo(Math.exp(log) * (1 - log + log * log / 2), withinPercentage(0.02));
    }

    @Test
    void windowsThatMakeNoSenseAreRefused() throws IOException {
        Map<String, String> records = Map.of("s", "ACGT");
        scan(records, "--window", 50).assertRefused(2, "--window-threshold");
        scan(records, "--window", 50, "--window-threshold", 0.1, "--best").assertRefused(2, "--best");
        scan(records, "--window", 7, "--window-threshold", 0.1).assertRefused(1, "at least 8");
    }

    private static List<Site> regions(String name, int length, List<Site> sites, int width, double threshold) {
        List<Site> regions = new ArrayList<>();
        int covered = 0;
        for (int start = 1; start <= Math.max(1, length - width + 1); start++) {
            Map<String, Double> best = new HashMap<>();
            int first = Integer.MAX_VALUE;
            int last = 0;
            for (Site site : sites) {
                if (site.sequence().equals(name) && site.start() >= start && site.end() < start + width) {
                    best.merge(site.motif(), site.significance(width), Math::min);
                    first = Math.min(first, site.start());
                    last = Math.max(last, site.end());
                }
            }
            double product = best.values().stream().reduce(1.0, (a, b) -> a * b);
            if (!best.isEmpty() && product <= threshold) {
                if (start <= covered) {
                    Site before = regions.remove(regions.size() - 1);
                    first = Math.min(first, before.start());
                    last = Math.max(last, before.end());
                    product = Math.min(product, before.pValue());
                }
                regions.add(new Site(name, first, last, "window", product));
                covered = start + width - 1;
            }
        }
        return regions;
    }

    private static Map<String, String> records(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, String> records = new TreeMap<>();
        for (int record = 0; record < 6; record++) {
            StringBuilder letters = new StringBuilder();
            random.ints(record == 2 ? 0 : random.nextInt(400), 0, 4)
                    .forEach(code -> letters.append("ACGT".charAt(code)));
            records.put("s" + record, letters.toString());
        }
        return records;
    }

    private static List<Site> sites(Run run) {
        return run.results()
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> new Site(
                        row[0], Integer.parseInt(row[1]), Integer.parseInt(row[2]), row[4], Double.parseDouble(row[7])))
                .toList();
    }

    private static Run scan(Map<String, String> records, Object... options) throws IOException {
        StringBuilder fasta = new StringBuilder();
        records.forEach((name, letters) -> fasta.append(">" + name + "\n" + letters + "\n"));
        Path file = Files.writeString(Files.createTempFile("records", ".fa"), fasta);
        try {
            List<Object> arguments = new ArrayList<>(List.of("scan", file));
            arguments.addAll(MOTIFS);
            arguments.addAll(List.of(options));
            return Run.of(arguments.toArray());
        } finally {
            Files.delete(file);
        }
    }
}
