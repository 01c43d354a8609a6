package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Run;

/** Faults that users report in other tools, and that no test of a single feature rules out. */
class ReportedFaultsTest {
    private static final String SITE = "TACTGTATGAGCATACAGTA";

    @TempDir
    Path folder;

    @Test
    void aRecordAsLongAsTheMotifIsScoredAndOverlappingHitsAreKept() {
        assertThat(scan(SITE, "-m", Run.LEXA).column("start")).containsExactly("1", "1");
        assertThat(scan("AAAAA", "-e", "exact AAA").column("start")).containsExactly("1", "2", "3");
    }

    @Test
    void anAnchorHoldsOnEachStrandAndPositionsAreForward() {
        Run run = scan("ATGCATGCCCAT", "-e", "regex ^ATG");

        assertThat(run.column("start")).containsExactly("1", "10");
        assertThat(run.column("strand")).containsExactly("+", "-");
    }

    @Test
    void anotherRecordChangesNoHit() {
        Run alone = scan(SITE, "-m", Run.LEXA);

        assertThat(alone.column("match")).contains(SITE);
        assertThat(scan(SITE + "\n>rich\n" + "GC".repeat(5000), "-m", Run.LEXA).results())
                .isEqualTo(alone.results());
    }

    @Test
    void aRunIsReportedOnceAndNotForEachSuffix() {
        assertThat(scan("CAAAACAAC", "-e", "regex A+").column("match")).containsExactly("AAAA", "AA");
    }

    @Test
    void degenerateLettersCombineWithMismatches() {
        Run run = scan("GAATTC\n>t\nGGATTA", "-e", "percent GRATTC mismatches=1", "--strand", "+");

        assertThat(run.numbers("score")).containsExactly(6.0, 5.0);
    }

    @Test
    void aPatternInTheWrongSyntaxGetsACaretAndItsClass() {
        Run run = scan(SITE, "-e", "exact C-x(2)-G");

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("prosite", "^");
    }

    private Run scan(String residues, Object... options) {
        Path file = Run.file(folder, "s.fa", ">s\n" + residues + "\n");
        return Run.of(Stream.concat(Stream.of("scan", file), Stream.of(options)).toArray());
    }
}
