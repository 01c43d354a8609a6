package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.motifex.cli.RandomMotifs;
import org.motifex.cli.Run;

class EnrichCommandTest {
    @TempDir
    Path folder;

    private static String letters(SplittableRandom random, String alphabet, int length) {
        return random.ints(length, 0, alphabet.length())
                .mapToObj(index -> alphabet.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    private Path fasta(String name, int records, IntFunction<String> record) {
        return Run.file(
                folder,
                name,
                IntStream.range(0, records)
                        .mapToObj(index -> ">r" + index + "\n" + record.apply(index) + "\n")
                        .collect(Collectors.joining()));
    }

    /** Every second record has the word at its centre. */
    private Path planted(String alphabet, String word, int records) {
        SplittableRandom random = new SplittableRandom(1);
        return fasta(
                "peaks.fa",
                records,
                index -> letters(random, alphabet, 30) + (index % 2 == 0 ? word : "") + letters(random, alphabet, 30));
    }

    private static Map<String, Double> bestScores(Run hits, double cutoff) {
        List<String> names = hits.column("sequence");
        List<Double> scores = hits.numbers("score");
        return IntStream.range(0, names.size())
                .filter(row -> scores.get(row) >= cutoff)
                .boxed()
                .collect(Collectors.toMap(names::get, scores::get, Math::max));
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("motifex.enrich.seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBestScoresAndSitesAreThoseOfAPlainScan(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        RandomMotifs motifs = new RandomMotifs(random, true);
        String flag = seed % 4 < 2 ? "-e" : "-m";
        Object motif =
                switch (seed % 4) {
                    case 2 -> Run.file(folder, "random.pat", motifs.pattern());
                    case 3 -> Run.LEXA;
                    default -> motifs.motif();
                };
        String strand = List.of("both", "both", "-").get(seed % 3);
        Path peaks = fasta("peaks.fa", 30, index -> letters(random, "ACGTACGTACGTN", random.nextInt(1, 70)));
        Path controls = fasta("controls.fa", 20, index -> letters(random, "ACGT", random.nextInt(1, 40)));
        Path sites = folder.resolve("sites.tsv");

        Run enrich = Run.of(
                "enrich",
                flag,
                motif,
                "-p",
                0.5,
                "--strand",
                strand,
                "--control",
                controls,
                "--save-sites",
                sites,
                "--site-q-value",
                1,
                peaks);
        Run inPeaks = Run.of("scan", flag, motif, "-p", 0.5, "--strand", strand, peaks);
        Run inControls = Run.of("scan", flag, motif, "-p", 0.5, "--strand", strand, controls);

        String score = enrich.column("score").get(0);
        double cutoff = score.equals("none") ? Double.NEGATIVE_INFINITY : Double.parseDouble(score);
        Run saved = new Run(0, Files.readString(sites), "");
        assertThat(bestScores(saved, Double.NEGATIVE_INFINITY)).isEqualTo(bestScores(inPeaks, cutoff));
        assertThat(saved.out().lines().skip(1)).isSubsetOf(inPeaks.out().lines().toList());
        assertThat(enrich.column("sequences"))
                .containsExactly("" + bestScores(inPeaks, cutoff).size());
        assertThat(enrich.column("controls"))
                .containsExactly("" + bestScores(inControls, cutoff).size());
    }

    @ParameterizedTest
    @CsvSource({"ACGT, TTGACGCA, GGATCC", "ACGU, UUGACGCA, GGAUCC", "ACDEFGHIKLMNPQRSTVWY, WHCM, KDEL"})
    void aPlantedWordIsFirstAndCentralWithTheSameBytesOnAnyThreads(String alphabet, String word, String other) {
        Path peaks = planted(alphabet, word, 1200);

        Run one = Run.of("enrich", "-e", "exact " + other, "-e", "exact " + word, "--threads", 1, peaks);
        Run four = Run.of("enrich", "-e", "exact " + other, "-e", "exact " + word, "--threads", 4, peaks);

        assertThat(one.results())
                .isEqualTo(four.results())
                .startsWith(
                        "motif\tname\tscore\tsequences\tcontrols\tfold\tp_value\tq_value\tcentral_p_value\taccuracy\n");
        assertThat(one.column("motif").get(0)).contains(word);
        assertThat(one.numbers("q_value").get(0)).isLessThan(1e-100);
        assertThat(one.numbers("q_value").get(1)).isGreaterThan(0.01);
        assertThat(one.column("central_p_value").get(0)).matches("[1-9]\\.\\d+e-1\\d{3}");
        assertThat(one.column("accuracy")).containsOnly("exact");
    }

    @Test
    void aShortMatrixCountsUnlessTheUserAsksForMoreThanItCanReach() {
        Path peaks = planted("ACGT", "GATA", 600);
        Path matrix =
                Run.file(folder, "short.jaspar", ">M1 GATA\nA [0 9 0 9]\nC [0 0 0 0]\nG [9 0 0 0]\nT [0 0 9 0]\n");

        Run strict = Run.of("enrich", "-m", matrix, "-p", 1e-4, peaks);

        assertThat(Run.of("enrich", "-m", matrix, peaks).numbers("p_value").get(0))
                .isLessThan(1e-5);
        assertThat(strict.column("score")).containsExactly("none");
        assertThat(strict.err()).contains("M1 cannot reach the cut-off");
    }

    @Test
    void aPValueIsFishersForOneCutoffAndAllowsForLongerPeaks() {
        Path peaks = fasta("peaks.fa", 5, index -> "CCGATACC");
        Path alike = fasta("alike.fa", 5, index -> "CCCCCCCC");
        Path shorter = fasta("shorter.fa", 5, index -> "CCCC");

        Run matched = Run.of("enrich", "-e", "exact GATA", "--control", alike, peaks);
        Run unmatched = Run.of("enrich", "-e", "exact GATA", "--control", shorter, peaks);

        assertThat(matched.column("p_value")).as("1 in 10 choose 5").containsExactly("3.9683e-03");
        assertThat(unmatched.numbers("p_value").get(0)).isGreaterThan(0.1);
        assertThat(unmatched.column("accuracy")).containsExactly("estimate");
    }

    @Test
    void anEngineThatLeavesOutBeatenMatchesGivesTheSameResults() throws IOException {
        Path peaks = planted("ACGT", "GATA", 100);
        List<String> outputs = new ArrayList<>();
        for (String engine : List.of("portable", "brute-force")) {
            Path sites = folder.resolve(engine + ".tsv");
            Run run = Run.of(
                    "enrich",
                    "-e",
                    "percent GATAC min=3",
                    "--engine",
                    engine,
                    "--save-sites",
                    sites,
                    "--site-q-value",
                    1,
                    peaks);
            outputs.add(run.results() + Files.readString(sites));
        }

        assertThat(outputs.get(1)).isEqualTo(outputs.get(0)).hasSizeGreaterThan(1000);
    }

    @Test
    void tiedSitesAreChosenEvenly() throws IOException {
        Path peaks = fasta("peaks.fa", 600, index -> "GATACCCCGATACCCCGATA");
        Path sites = folder.resolve("sites.tsv");

        Run.of("enrich", "-e", "exact GATA", "--save-sites", sites, "--site-q-value", 1, peaks)
                .results();

        List<String> starts = new Run(0, Files.readString(sites), "").column("start");
        assertThat(List.of("1", "9", "17"))
                .allSatisfy(start ->
                        assertThat(Collections.frequency(starts, start)).isBetween(160, 240));
    }

    @Test
    void theReportFoldsANearDuplicateUnderTheBetterMotif() throws IOException {
        Path page = folder.resolve("report.html");
        Path plot = folder.resolve("positions.svg");

        Run.of(
                        "enrich",
                        "-e",
                        "exact TTGACGCA",
                        "-e",
                        "exact TGACGCA",
                        "-e",
                        "exact GGATCC",
                        "--report",
                        page,
                        "--plot",
                        plot,
                        planted("ACGT", "TTGACGCA", 100))
                .results();

        assertThat(Files.readString(page))
                .containsOnlyOnce("<summary>1</summary>")
                .contains("2 of 3 motifs");
        assertThat(Files.readString(plot)).contains("distance from the centre");
    }
}
