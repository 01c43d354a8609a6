package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motifex.cli.Run;

/** Lists of enzymes, words, fuzznuc patterns and expressions, in which each entry is a motif. */
class MotifListsTest {
    private static final String DNA = "TTAGCACGTGATTGAATTCGGATTTATAATGCAA";
    private static final String PROTEIN = "MKNASAWEELLPQ";
    private static final String GAPPED = "ACGACGACGANNNNNCAT";

    @TempDir
    Path folder;

    private Run scan(String residues, Object... options) {
        Path sequence = Run.file(folder, "s.fa", ">s\n" + residues + "\n");
        return Run.of(
                Stream.concat(Stream.of("scan", sequence), Stream.of(options)).toArray());
    }

    private Path list(String text) {
        return Run.file(folder, "list", text);
    }

    private Run forward(String motifs) {
        return scan(DNA, "--strand", "+", "-m", list(motifs));
    }

    private static List<String> hits(Run run) {
        return IntStream.range(0, run.column("motif").size())
                .mapToObj(row -> run.column("motif").get(row) + " "
                        + run.column("start").get(row) + "-" + run.column("end").get(row))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EcoRI\tG^AATTC\nPmlI\tCAC^GTG\n",
                "Enzyme,Site\n\"EcoRI\",\"G^AATT_C\"\nPmlI,cacgtg\n",
                "EcoRI (EcoRI)  (8/13)GAATTC(13/8)\nPmlI (PmaCI)   CACGTG (-3/-3)\n",
                "EcoRI\t\tG^AATTC\t3(6)\tBN\nPmlI\tPmaCI\tCAC^GTG\t\tN\n",
                "REBASE version 1\nRead and enjoy\n\tTYPE I ENZYMES\n\t----\n"
                        + "EcoRI  G^AATTC\n\tTYPE II ENZYMES\nPmlI  CACGTG (1/4)\n",
                "<1>EcoRI\n<2>\n<3>G^AATTC\n<7>BN\n\n<1>PmlI\n<2>AcvI\n<3>CAC^GTG,CCCCCC(1/2)\n",
                "<1>EcoRI\n<3>Escherichia coli\n<5>G^AATTC\n\n<1>PmlI\n<5>CAC^GTG\n",
                ">EcoRI\nG^AATTC\n>PmlI\nCACGTG(1/5)\n"
            })
    void eachEnzymeIsAMotif(String text) {
        Run run = forward(text);
        assertThat(hits(run)).containsExactly("PmlI 5-10", "EcoRI 14-19");
        assertThat(run.err()).doesNotContain("skipped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AbaI\t?\nEcoRI\tG^AATTC\nAbcI\t?\n",
                "<1>AbaI\n<3>?\n<1>EcoRI\n<3>G^AATTC\n<1>AbcI\n<3>\n",
                ">empty\n>EcoRI\nGAATTC\n>inosine\nGAITTC\n",
                ">a <mismatch=1>\nGA(2,3)T\n>EcoRI\nGAATTC\n>b <mismatch=1>\n<TTAG\n"
            })
    void entriesThatCannotBeSearchedForAreCountedInOneWarning(String text) {
        Run run = forward(text);
        assertThat(hits(run)).containsExactly("EcoRI 14-19");
        assertThat(run.err()).containsOnlyOnce("skipped").contains("2 of 3");
    }

    @Test
    void aFileWithNoUsableEntryStopsTheRun() {
        forward(">a <mismatch=1>\nGA(2,3)T\n").assertRefused(1, "list:1", "mismatches cannot be allowed");
    }

    @Test
    void anExactStringMayBearCutMarks() {
        assertThat(scan(DNA, "-e", "exact G^AATTC").column("start")).containsExactly("14", "14");
        assertThat(scan(DNA, "-e", "exact ^GAATTC").err()).contains("cut mark", "regex");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <mismatch=1>;  GAATTG;              14-19
            <mismatch=1>;  GA(2){C}T[GT]G(2);   14-21
            <mismatch=0>;  <T(2)[AT];           1-3
            ;              C-A(2)>;             32-34
            ;              CACN(2,4)ATTG;       5-14
            ;              CAC[GA]TG.{0,2};     5-12
            """)
    void fuzznucPatternsAndExpressionsAreRead(String setting, String pattern, String place) {
        assertThat(hits(forward(">p " + (setting == null ? "" : setting) + "\n" + pattern + "\n")))
                .containsExactly("p " + place);
    }

    @Test
    void wordsOfUnequalLengthAreEachAMotif() {
        Run run = forward("GAATTC\nCACGTGAT\n");
        assertThat(hits(run)).containsExactly("CACGTGAT 5-12", "GAATTC 14-19");
        assertThat(run.err()).contains("differ in length");
    }

    @Test
    void wordsOfOneLengthAreAMatrixUnlessAskedForAsWords() {
        Path words = list("GAATTCGG\nCACGTGAT\nTATAATGC\n");
        assertThat(scan(DNA, "-m", words, "-p", "0.05").column("motif")).containsOnly("list");
        assertThat(hits(scan(DNA, "-m", words, "--as-words", "--strand", "+")))
                .containsExactly("CACGTGAT 5-12", "GAATTCGG 14-21", "TATAATGC 25-32");
        assertThat(hits(scan(DNA, "-m", list(">M x 1\nGAATTC\n>M x 2\nCACGTG\n"), "--as-words", "--strand", "+")))
                .containsExactly("M 5-10", "M 14-19");
    }

    @Test
    void elmClassesAreExpressions() {
        Run run = scan(PROTEIN, "-m", list("""
                #classes
                "Accession"\t"ELMIdentifier"\t"Regex"
                "E1"\t"MOD_X"\t"N[^P][ST]"
                "E2"\t"MOD_Y"\t"N(?!P)"
                "E3"\t"MOD_Z"\t""
                """));
        assertThat(hits(run)).containsExactly("E1 3-5");
        assertThat(run.column("name")).containsExactly("MOD_X");
        assertThat(run.err()).contains("skipped 2 of 3");
    }

    @Test
    void aBrokenPrositeEntryIsSkipped() {
        Run run = scan(
                PROTEIN,
                "-m",
                list("ID   A; PATTERN.\n//\nID   B; PATTERN.\nPA   N-[.\n//\nID   C; PATTERN.\nPA   N-x-S.\n//\n"));
        assertThat(hits(run)).containsExactly("C 3-5");
        assertThat(run.err()).contains("skipped 2 of 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"regex N+", "regex A*n{3,}|CC", "exact NNNNN", "percent NNNA mismatches=1"})
    void aMotifOfWildcardsDrawsAWarning(String definition) {
        assertThat(scan(GAPPED, "-e", definition).err()).containsOnlyOnce("regex \\N+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"regex AN+", "regex (AN)*", "regex .+", "exact NNA"})
    void otherMotifsDrawNone(String definition) {
        assertThat(scan(GAPPED, "-e", definition).err()).doesNotContain("any sequence");
    }

    @Test
    void anEscapedWildcardFindsItself() {
        assertThat(hits(scan(GAPPED, "-e", "regex \\N+ name=gap"))).containsExactly("gap 11-15", "gap 11-15");
        assertThat(hits(scan("MKLEEXXXLP", "-e", "regex \\X+ name=gap"))).containsExactly("gap 6-8");
    }
}
