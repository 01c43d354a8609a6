package org.motifex.cli.variants;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.motifex.cli.Run;
import org.motifex.cli.variants.Rescan.Site;

/** A random matrix, with p-values from a list of all words. */
final class PlainMatrix {
    static final double CUTOFF = 0.0301;

    private static final String BASES = "ACGT";

    private final int[][] weights;
    private final String strands;
    private final NavigableMap<Integer, Double> tails = new TreeMap<>();

    /**
     * @param pairs the frequency of each pair of neighbours on the forward strand
     * @param strands {@code +}, {@code -} or {@code both}
     */
    PlainMatrix(Random random, double[][] pairs, String strands) {
        this.strands = strands;
        // Coarse weights give many ties, and fine ones many scores.
        int step = random.nextBoolean() ? 1000 : 1;
        weights = new int[List.of(3, 5, 6, 7).get(random.nextInt(4))][];
        Arrays.setAll(
                weights,
                i -> random.ints(4, -3000 / step, 2000 / step)
                        .map(w -> w * step)
                        .toArray());
        weights[0][0] = -1000;
        double forward = strands.equals("both") ? 0.5 : strands.equals("+") ? 1 : 0;
        double[][] searched = new double[4][4];
        for (int pair = 0; pair < 16; pair++) {
            searched[pair / 4][pair % 4] =
                    forward * pairs[pair / 4][pair % 4] + (1 - forward) * pairs[3 - pair % 4][3 - pair / 4];
        }
        for (int word = 0; word < 1 << 2 * weights.length; word++) {
            int score = weights[0][word & 3];
            double chance = Arrays.stream(searched[word & 3]).sum();
            for (int i = 1; i < weights.length; i++) {
                double[] next = searched[word >> 2 * (i - 1) & 3];
                score += weights[i][word >> 2 * i & 3];
                chance *= next[word >> 2 * i & 3] / (next[0] + next[1] + next[2] + next[3]);
            }
            tails.merge(score, chance, Double::sum);
        }
        double sum = 0;
        for (Map.Entry<Integer, Double> entry : tails.descendingMap().entrySet()) {
            sum += entry.getValue();
            entry.setValue(sum);
        }
    }

    static double[][] independent(double... letters) {
        return Arrays.stream(letters)
                .mapToObj(first ->
                        Arrays.stream(letters).map(second -> first * second).toArray())
                .toArray(double[][]::new);
    }

    Path write(Path folder, String name) {
        String rows = Arrays.stream(weights)
                .map(row -> Arrays.stream(row)
                        .mapToObj(w -> Double.toString(w / 1000.0))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n", ">" + name + "\n", "\n"));
        return Run.file(folder, name + ".pwm", rows);
    }

    /** Every window without N. */
    List<Site> sites(String haplotype) {
        List<Site> sites = new ArrayList<>();
        for (int start = 0; start + weights.length <= haplotype.length(); start++) {
            String word = haplotype.substring(start, start + weights.length);
            if (!word.contains("N") && !strands.equals("-")) {
                sites.add(site(start, "+", word));
            }
            if (!word.contains("N") && !strands.equals("+")) {
                StringBuilder other = new StringBuilder();
                word.chars().forEach(letter -> other.append(BASES.charAt(3 - BASES.indexOf(letter))));
                sites.add(site(start, "-", other.reverse().toString()));
            }
        }
        return sites;
    }

    private Site site(int start, String strand, String word) {
        int score = 0;
        for (int i = 0; i < weights.length; i++) {
            score += weights[i][BASES.indexOf(word.charAt(i))];
        }
        double p = Objects.requireNonNull(tails.get(score));
        return new Site(start, start + weights.length, strand, score / 1000.0, p, word, p <= CUTOFF);
    }
}
