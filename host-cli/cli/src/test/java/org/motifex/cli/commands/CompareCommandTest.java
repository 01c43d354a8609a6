package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;

class CompareCommandTest {
    private static final String WORDS = ">myc\nCCACGTGC\n>gata\nGGCTTATCT\n>max\nCACGTG\n>gata2\nAGATAAGC\n";

    @TempDir
    Path folder;

    @Test
    void aWordFindsItsReverseComplementAmongTheTargets() {
        Path plot = folder.resolve("plot.svg");
        Path report = folder.resolve("report.html");

        Run run = Run.of("compare", "-e", "exact GATAAG", "--targets", words(), "--plot", plot, "--report", report);

        assertThat(run.out())
                .startsWith("query\tquery_name\ttarget\ttarget_name\toffset\tstrand\toverlap\t"
                        + "similarity\tp_value\tq_value\taccuracy\n");
        assertThat(run.column("target_name")).containsExactly("gata2", "gata");
        assertThat(run.column("strand")).containsExactly("+", "-");
        assertThat(run.column("offset")).containsExactly("1", "1");
        assertThat(run.column("similarity")).containsExactly("0.866", "0.816");
        assertThat(plot).content().contains("reverse complement: similarity 0.82");
        assertThat(report).content().contains("gata2");
    }

    @ParameterizedTest
    @CsvSource({"rna, GAUAAG, CUUAUC, AGAUAAG", "protein, WHCMKE, EKMCHW, AWHCMKE"})
    void rnaAndProteinAreAlignedAsWritten(String alphabet, String query, String turned, String longer) {
        Path targets = Run.file(folder, "two.fa", ">turned\n" + turned + "\n>longer\n" + longer + "\n");

        Run run = Run.of("compare", "-e", "exact " + query, "--targets", targets, "--alphabet", alphabet, "-p", 1);

        assertThat(run.column("target_name")).hasSize(2).startsWith("longer");
        assertThat(run.column("strand")).doesNotContain("-");
    }

    @Test
    void badInputGetsOneLine() {
        Run.of("compare", "-e", "exact WHCMKE", "--alphabet", "protein", "--targets", Run.LEXA)
                .assertRefused(1, "is DNA, but the queries are protein");
        Run.of("compare", "-e", "stem-loop stem=5 loop=3..5", "--targets", Run.LEXA)
                .assertRefused(1, "none of the queries has fixed columns");
        Run.of("cluster", "-m", Run.LEXA, "--strand", "-").assertRefused(2, "give both or +");
    }

    @Test
    void clustersAreMergedIntoMatricesThatCanBeRead() {
        Path merged = folder.resolve("merged.meme");

        Run run = Run.of(
                "cluster",
                "-m",
                words(),
                "-e",
                "stem-loop stem=5 loop=3..5 name=hairpin",
                "--save-motifs",
                merged,
                "--report",
                folder.resolve("report.html"));
        Run back = Run.of("compare", "-e", "exact GGCTTATCT", "-e", "exact CCACGTGC", "--targets", merged);

        assertThat(run.column("name")).containsExactly("myc", "max", "gata", "gata2", "hairpin");
        assertThat(run.column("cluster")).containsExactly("1", "1", "2", "2", "3");
        assertThat(run.column("offset")).containsExactly("0", "1", "0", "1", "0");
        assertThat(run.column("strand")).containsExactly("+", "+", "+", "-", "+");
        assertThat(back.column("target")).containsExactly("cluster2", "cluster1");
        assertThat(back.column("similarity")).containsOnly("1.000");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void tomtomsBestMatchIsAmongTheFirstThreeOnAnyThreads() throws IOException {
        Path queries = data("motifs/queries20.meme");
        Path jaspar = data("motifs/jaspar2024-vertebrates.jaspar");
        Map<String, String> tomtom = new HashMap<>();
        Files.readAllLines(data("expected/tomtom-queries20.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells.length > 1)
                .forEach(cells -> tomtom.putIfAbsent(cells[0], cells[1]));

        Run run = Run.of("compare", "-m", queries, "--targets", jaspar, "--threads", 4);

        List<String> asked = run.column("query");
        List<String> found = run.column("target");
        assertThat(tomtom.keySet())
                .hasSize(16)
                .filteredOn(query -> !found.subList(asked.indexOf(query), asked.indexOf(query) + 3)
                        .contains(tomtom.get(query)))
                .hasSizeLessThanOrEqualTo(1);
        assertThat(Run.of("compare", "-m", queries, "--targets", jaspar, "--threads", 1)
                        .out())
                .isEqualTo(run.out());
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void nearDuplicatesInJasparFallTogether() {
        Run run = Run.of("cluster", "-m", data("motifs/jaspar2024-vertebrates.jaspar"));

        List<String> names = run.column("name");
        List<String> clusters = run.column("cluster");
        for (Set<String> family : List.of(Set.of("MYC", "MAX", "MYCN"), Set.of("CTCF"))) {
            assertThat(IntStream.range(0, names.size())
                            .filter(row -> family.contains(names.get(row)))
                            .mapToObj(clusters::get)
                            .distinct())
                    .hasSize(1);
        }
        assertThat(Set.copyOf(clusters)).hasSizeBetween(200, 300);
    }

    private Path words() {
        return Run.file(folder, "words.fa", WORDS);
    }

    private static Path data(String name) {
        return Path.of(System.getenv("MOTIFEX_DATA"), name);
    }
}
