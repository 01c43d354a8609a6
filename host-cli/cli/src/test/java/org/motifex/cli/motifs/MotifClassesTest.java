package org.motifex.cli.motifs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.cli.Run;

class MotifClassesTest {
    @TempDir
    Path folder;

    private Run scan(String sequence, Object... options) {
        Path file = Run.file(folder, "s.fa", ">s\n" + sequence + "\n");
        return Run.of(Stream.concat(Stream.of("scan", file), Stream.of(options)).toArray());
    }

    @Test
    void noPValueLetsExactAdmitAMismatch() {
        assertThat(scan("TATAATGGTATGAT", "-e", "exact TATAAT", "-p", 1).column("start"))
                .containsExactly("1");
    }

    @Test
    void aHitShowsBothArmsInTheOrderOfItsStrand() {
        Run run = scan("AAGGGCAAAGCCCA", "-e", "stem-loop stem=4 loop=3 min=8");

        assertThat(run.column("parts")).containsExactly("arm1:3-6,arm2:10-13", "arm1:10-13,arm2:3-6");
    }

    @ParameterizedTest
    @CsvSource({
        "scored WC min=0, WC, 29",
        "scored WC min=0 table=blosum62, WC, 20",
        "scored WD min=0, WB, 20",
        "scored WW min=0, WU, 9",
        "repeat length=2 gap=1 min=0, WFAWY, 24",
        "'set DN,', BX, 2"
    })
    void proteinsAreScoredByThePublishedTables(String motif, String sequence, double score) {
        assertThat(scan(sequence, "-e", motif, "--alphabet", "protein").numbers("score"))
                .containsExactly(score);
    }

    @Test
    void aTableFileHasARowForEachOfTheStringsLetters() {
        String rows = "# lopsided\n  A C G T\nA 2 -1 0.5 -1\nC -1 2 -1 0\nG 0 -1 2 -1\n";
        String motif = "scored AA min=1 table='" + folder.resolve("table") + "'";

        Run.file(folder, "table", rows + "T -1 0 -1 2\n");
        assertThat(scan("GAR", "-e", motif, "--strand", "+").numbers("score")).containsExactly(2.5, 3.25);
        Run.file(folder, "table", rows);
        scan("GAR", "-e", motif).assertRefused(1, "T against A has no score");
        Run.file(folder, "table", rows + "T -1 0 -1\n");
        scan("GAR", "-e", motif).assertRefused(1, "table:6", "3 scores for 4 columns");
    }

    @Test
    void aFastaFileOfPrimersIsAMotifFile() {
        Path primers = Run.file(folder, "p.fa", ">strict Tm=55\ngatt\naca\n\n>loose mismatches=1 name=L\nGATTACA\n");

        Run run = scan("GATTACAGGGATTCCA", "-m", primers);

        assertThat(run.column("motif")).containsExactly("strict", "loose", "loose");
        assertThat(run.column("name")).containsExactly("strict", "L", "L");
        assertThat(run.err()).contains("Tm=");
        scan("ACGT", "-m", Run.file(folder, "cut.fa", ">a\nACGT\n>b\n"), "--id", "b")
                .assertRefused(1, "cut.fa:3", "no letters");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "exact TAT[AT]A; [AT]A; write regex for exact",
                "exact N-{P}-[ST]-{P}; -{P}-[ST]-{P}; write prosite for exact",
                "percent AC,GT min=2; ,GT min=2; write set for percent",
                "exact AC7T; 7T; '7' is no",
                "percent ACGT min=85; 85; end a percentage with %",
                "percent ACGT min=101%; 101%; from 0% to 100%",
                "percent ACGT min=3 mismatches=1; 1; keep one",
                "scored ACGT table=pam1; pam1; name iub, mdm78, blosum62 or a file",
                "stepped TAA step=0; 0; from 1 to",
                "stem-loop stem=5 loop=9..3; 9..3; rising range",
                "repeat ACGT length=4 gap=0; ACGT length=4 gap=0; takes no string",
                "repeat length=4 loop=3; loop=3; length=N gap=MIN..MAX min=X p=P"
            })
    void aMistakeGetsACaretAndARemedy(String motif, String fromFault, String remedy) {
        Run run = scan("ACGTACGT", "-e", motif);

        List<String> lines = run.err().lines().toList();
        assertThat(run.status()).isNotZero();
        assertThat(lines.get(0)).contains(remedy);
        assertThat(lines.get(1).substring(lines.get(2).indexOf('^'))).isEqualTo(fromFault);
    }
}
