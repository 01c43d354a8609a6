package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportInBrowserTest {
    private static final String HITS = "#best-hits ";
    private static final String FILTER = HITS + "input";

    private Optional<Browser> started = Optional.empty();

    @BeforeAll
    void start() throws IOException {
        started = Optional.of(new Browser());
    }

    @AfterAll
    void stop() {
        started.ifPresent(Browser::close);
    }

    @AfterEach
    void noScriptFailedAndNothingWasBlocked() {
        assertThat(browser().complaints()).isEmpty();
    }

    @Test
    void aClickSortsNumbersAsNumbersAndASecondReversesThem(@TempDir Path folder) {
        Run run = openLexA(folder);
        List<Double> starts = run.numbers("start").stream().sorted().toList();
        assertThat(starts).hasSizeBetween(51, 2000);

        browser().click(header(2));
        assertThat(numbers(2)).isEqualTo(starts.subList(0, 25));
        browser().click(HITS + ".controls button:last-child");
        assertThat(numbers(2)).isEqualTo(starts.subList(25, 50));
        browser().click(header(2));
        assertThat(numbers(2)).isSortedAccordingTo(Comparator.reverseOrder()).startsWith(starts.get(starts.size() - 1));
    }

    @Test
    void theKeyboardAloneSorts(@TempDir Path folder) {
        openLexA(folder);
        // Past the two page buttons and the first column.
        browser().type(FILTER, Browser.TAB.repeat(4) + Browser.ENTER);

        assertThat(browser().texts(HITS + "th[aria-sort=ascending]")).containsExactly("start");
        assertThat(numbers(2)).isSorted();
    }

    @Test
    void aFilterKeepsTheRowsThatMeetAllItsTerms(@TempDir Path folder) {
        Run run = openLexA(folder);
        List<Double> wanted = IntStream.range(0, run.column("match").size())
                .filter(row -> run.column("match").get(row).contains("ACAG")
                        && run.column("strand").get(row).equals("+")
                        && run.numbers("p_value").get(row) < 1e-7)
                .mapToObj(run.numbers("start")::get)
                .toList();

        browser().type(FILTER, "acag strand=+ p_value<1e-7");
        assertThat(numbers(2)).isNotEmpty().containsExactlyInAnyOrderElementsOf(wanted);
        assertThat(browser().texts(HITS + "output").get(0)).endsWith(" of " + wanted.size());
        browser().type(FILTER, " absent");
        assertThat(column(2)).isEmpty();
        assertThat(browser().texts(HITS + "output")).containsExactly("No row matches");
    }

    @Test
    void pValuesBelowTheRangeOfADoubleSortAndFilterRightly(@TempDir Path folder) {
        List<Object> arguments = new ArrayList<>(List.of("scan", "--strand", "+", "--alphabet", "dna"));
        StringBuilder fasta = new StringBuilder();
        Map.of("A", 600, "C", 2000, "G", 10, "T", 601).forEach((letter, length) -> {
            Collections.addAll(arguments, "-e", "exact " + letter.repeat(length) + " name=w" + length);
            fasta.append(">s")
                    .append(length)
                    .append('\n')
                    .append(letter.repeat(length))
                    .append('\n');
        });
        arguments.add(Run.file(folder, "runs.fa", fasta.toString()));
        open(folder, arguments.toArray());

        browser().click(header(8));
        assertThat(column(1)).containsExactly("s2000", "s601", "s600", "s10");
        browser().click(header(8));
        assertThat(column(1)).containsExactly("s10", "s600", "s601", "s2000");
        browser().type(FILTER, "p_value<2e-362");
        assertThat(column(1)).containsExactly("s601", "s2000");
    }

    @Test
    void namesStayPlainText(@TempDir Path folder) {
        Path fasta = Run.file(folder, "<b>&lt;\u001b.fa", ReportTest.ODD_RECORDS);
        Path motifs = Run.file(folder, "odd.jaspar", ReportTest.ODD_MOTIF);
        open(folder, "scan", "-m", motifs, "-p", "1e-3", "--strand", "+", fasta);

        assertThat(column(1)).containsExactly("<script>", "</script>", "a;b=c", "=1+1", "\"&lt;%s", "a\ufffdb");
        assertThat(column(5)).containsOnly("</script><script>");
        assertThat(column(6)).containsOnly("\"><i>");
        assertThat(browser().each("td img", "e.alt")).containsExactly("Logo of </script><script> \"><i>");
        assertThat(browser().texts("pre").get(0)).contains("<b>&lt;\u241b.fa");
        assertThat(browser().texts("script, b, i")).hasSize(1);
    }

    @Test
    void thePicturesLoadAndNothingElseMay(@TempDir Path folder) {
        openLexA(folder);

        assertThat(browser().each("figure img", "e.naturalWidth > 0"))
                .hasSize(3)
                .containsOnly("true");
        assertThat(browser().each("[src], [href]", "e.getAttribute('src') ?? e.getAttribute('href')"))
                .allMatch(address -> address.startsWith("data:") || address.startsWith("#"));
        assertThat(browser().each("meta[http-equiv]", "e.content").get(0)).startsWith("default-src 'none';");
    }

    private Run openLexA(Path folder) {
        return open(folder, "scan", "-m", Run.LEXA, "-p", "1e-5", Run.GENOME);
    }

    private Run open(Path folder, Object... arguments) {
        Path page = folder.resolve("report.html");
        Run run = ReportTest.run(page, arguments);
        browser().open(page);
        return run;
    }

    private static String header(int column) {
        return HITS + "th:nth-child(" + column + ") button";
    }

    private List<String> column(int column) {
        return browser().texts(HITS + "td:nth-child(" + column + ")");
    }

    private List<Double> numbers(int column) {
        return column(column).stream().map(Double::valueOf).toList();
    }

    private Browser browser() {
        return started.orElseThrow();
    }
}
