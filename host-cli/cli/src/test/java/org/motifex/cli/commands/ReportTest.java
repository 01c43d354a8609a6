package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

class ReportTest {
    static final List<String> ODD_NAMES = List.of("<script>", "</script>", "a;b=c", "=1+1", "\"&lt;%s", "a\u007fb");
    static final String ODD_RECORDS =
            ODD_NAMES.stream().map(name -> ">" + name + "\nCCTATAATCC\n").collect(Collectors.joining());
    static final String ODD_MOTIF = """
            ></script><script> "><i>
            A [ 0 9 0 9 9 0 ]
            C [ 0 0 0 0 0 0 ]
            G [ 0 0 0 0 0 0 ]
            T [ 9 0 9 0 0 9 ]
            """;
    private static final Path GLOBIN = TestData.file("sequences/humhbb.fa");

    @TempDir
    Path folder;

    static Run run(Path page, Object... arguments) {
        Run run = Run.of(
                Stream.concat(Stream.of(arguments), Stream.of("--report", page)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    @Test
    void aScanListsItsBestHitsAndCountsTheRest() throws IOException {
        Object[] scan = {"scan", "-m", Run.LEXA, "-p", "0.03", GLOBIN};
        String page = page(scan);
        Run plain = Run.of(scan);
        List<Double> all = plain.numbers("p_value").stream().sorted().toList();

        assertThat(run(folder.resolve("again.html"), scan)).isEqualTo(plain);
        assertThat(rows(page, "best-hits").stream().map(row -> Double.valueOf(row.get(7))))
                .isEqualTo(all.subList(0, 2000));
        assertThat(page)
                .contains(String.format(Locale.ROOT, "2,000 of %,d hits; %,d left out", all.size(), all.size() - 2000));
    }

    @Test
    void observedAndExpectedHitsAreThoseOfStats() throws IOException {
        List<String> row = rows(page("scan", "-m", Run.LEXA, "-p", "1e-3", "--best", GLOBIN), "motifs")
                .get(0);
        Run stats = Run.of("stats", "-m", Run.LEXA, "-p", "1e-3", GLOBIN);
        double expected = stats.numbers("expected").get(0);

        assertThat(row.get(5)).isEqualTo(stats.column("observed").get(0));
        assertThat(Double.valueOf(row.get(6))).isCloseTo(expected, within(0.005));
        assertThat(Double.valueOf(row.get(7)))
                .isCloseTo(stats.numbers("observed").get(0) / expected, within(0.005));
    }

    @Test
    void aScanOpensWithItsMostOverRepresentedMotifs() throws IOException {
        Path fasta = Run.file(folder, "in.fa", ">a\n" + "TATAATC".repeat(40) + "GACCGA".repeat(9) + "CCCCCCC\n");
        List<Object> scan = new ArrayList<>(List.of("scan", "--strand", "+", fasta));
        Stream.of("AAAA", "AAAC", "AAAG", "AAAT", "AACA", "AACC", "CCCCCCC", "GACCGA", "TATAAT")
                .forEach(word -> scan.addAll(List.of("-e", "exact " + word + " name=" + word)));
        String page = page(scan.toArray());

        // The one hit of the longest word is over-represented too, but it is the weakest evidence.
        assertThat(rows(page, "most-over-represented").stream().map(row -> row.get(2)))
                .containsExactly("TATAAT", "GACCGA", "CCCCCCC");
        assertThat(rows(page, "motifs"))
                .hasSize(9)
                .startsWith(rows(page, "most-over-represented").get(0));
        assertThat(page.indexOf("<section")).isEqualTo(page.indexOf("<section id=\"most-over-represented"));
    }

    @Test
    void theTableOfHitsHasTheRowsAndColumnsOfTheOutput() throws IOException {
        Object[] scan = {"scan", "-m", Run.LEXA, "--q-value", "--significance", GLOBIN};

        assertThat(rows(page(scan), "best-hits")).isNotEmpty().containsExactlyInAnyOrderElementsOf(rows(Run.of(scan)));
    }

    @Test
    void thePageIsTheSameForAnyNumberOfThreads() throws IOException {
        assertThat(page("scan", "--threads", 1, "-m", Run.LEXA, "-e", "exact TATAAT", Run.GENOME))
                .isEqualTo(page("scan", "--threads", 5, "-m", Run.LEXA, "-e", "exact TATAAT", Run.GENOME))
                .contains("-e 'exact TATAAT'", "A=0.25");
    }

    @Test
    void statsShowsItsTableAndGivenSequencesTheirHits() throws IOException {
        Object[] stats = {"stats", "-m", Run.LEXA, "--length", "1000,5000"};
        String page = page(stats);

        assertThat(rows(page, "statistics")).hasSize(2).isEqualTo(rows(Run.of(stats)));
        assertThat(page).contains("Logo of LexA", "Significance of LexA").doesNotContain("id=\"best-hits\"");
        assertThat(rows(page("stats", "-m", Run.LEXA, GLOBIN), "best-hits"))
                .containsExactlyInAnyOrderElementsOf(rows(Run.of("scan", "-m", Run.LEXA, GLOBIN)));
    }

    @Test
    void aLongTableOfStatsIsCutAndSaysSo() throws IOException {
        String page = page("stats", "-m", Run.LEXA, "--distribution");

        assertThat(rows(page, "statistics")).hasSize(5000);
        assertThat(page).contains("The first 5,000 of ");
    }

    @Test
    void discoverShowsItsFindingsAndTheirSites() throws IOException {
        Path fasta = Run.file(folder, "in.fa", ODD_RECORDS);
        String page = page("discover", "--method", "words", "--width", 6, "--window", 8, fasta);

        assertThat(rows(page, "motifs")).isNotEmpty();
        assertThat(rows(page, "best-sites")).hasSizeGreaterThanOrEqualTo(ODD_NAMES.size());
        assertThat(page).contains("Logo of motif1", "The best word in each window");
    }

    @Test
    void aScanWithNoHitsSaysSo() throws IOException {
        assertThat(page("scan", "-e", "regex G{30}C+", GLOBIN)).contains("There are no hits.");
    }

    @Test
    void aFailedRunLeavesNoPage() {
        Path broken = Run.file(folder, "broken.fa", ">a\nACGT\n>b\nAC?!GT\n");

        Run.of("scan", "-m", Run.LEXA, "--alphabet", "dna", "--report", folder.resolve("r.html"), broken)
                .assertRefused(1, "broken.fa");
        assertThat(folder.toFile().list()).containsExactly("broken.fa");
    }

    @Test
    void thePageOverwritesNoInputAndNoOtherOutput() {
        Path fasta = Run.file(folder, "in.fa", ODD_RECORDS);
        Path out = folder.resolve("out");

        Run.of("scan", "-m", Run.LEXA, "--report", fasta, fasta).assertRefused(1, "overwrite an input");
        Run.of("scan", "-m", Run.LEXA, "--report", out, "-o", out, fasta).assertRefused(2, "two outputs");
        Run.of("scan", "-m", Run.LEXA, "--report", "-", fasta).assertRefused(2, "name a file");
        Run.of("discover", "--method", "words", "--report", out, "--save-sites", out, fasta)
                .assertRefused(2, "two outputs");
    }

    @Test
    void namesStayPlainTextInGff3AndCsv() {
        Path fasta = Run.file(folder, "in.fa", ODD_RECORDS);
        Function<String, Stream<String>> lines = format -> Run.of(
                        "scan", "-e", "exact TATAAT name==a;b=c\u0007", "--strand", "+", "--format", format, fasta)
                .results()
                .lines()
                .skip(1);

        List<List<String>> features =
                lines.apply("gff3").map(line -> List.of(line.split("\t"))).toList();
        assertThat(features)
                .map(fields -> URLDecoder.decode(fields.get(0).replace("+", "%2B"), StandardCharsets.UTF_8))
                .isEqualTo(ODD_NAMES);
        assertThat(features).allSatisfy(fields -> {
            assertThat(fields).hasSize(9);
            assertThat(fields.get(0)).matches("[\\w%+]+");
            assertThat(fields.get(8)).contains("Name=%3Da%3Bb%3Dc%07;");
        });
        assertThat(lines.apply("csv"))
                .allMatch(line -> line.contains(",\"'=a;b=c \","))
                .map(line -> line.substring(0, line.indexOf(",3,8,")))
                .containsExactly("<script>", "</script>", "\"a;b=c\"", "'=1+1", "\"\"\"&lt;%s\"", "a b");
    }

    private String page(Object... arguments) throws IOException {
        Path page = folder.resolve("report.html");
        run(page, arguments);
        return Files.readString(page);
    }

    private static List<List<String>> rows(Run run) {
        return run.results()
                .lines()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
    }

    private static List<List<String>> rows(String page, String section) {
        int start = page.indexOf("<section id=\"" + section + "\">");
        Pattern cell = Pattern.compile("<td[^>]*>(.*?)</td>");
        return page.substring(start, page.indexOf("</section>", start))
                .lines()
                .filter(line -> line.startsWith("<tr>"))
                .map(line -> cell.matcher(line)
                        .results()
                        .map(found -> found.group(1))
                        .toList())
                .toList();
    }
}
