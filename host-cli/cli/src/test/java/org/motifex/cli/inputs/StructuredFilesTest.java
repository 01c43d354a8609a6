package org.motifex.cli.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.motifex.cli.Run;
import org.motifex.testdata.TestData;

/** Motif files in XML and JSON mean what their counterparts in text do. */
public class StructuredFilesTest {
    public static final String STREME = """
            <STREME version="5.5.0">
            <motifs>
            <motif id="1-CAC" alt="STREME-1" width="3" nsites="40">
            <pos A="0.05" C="0.85" G="0.05" T="0.05"/>
            <pos T="0.05" A="0.9" C="0.05" G="0"/>
            <pos A="0" C="0.95" G="0.05" T="0"/>
            </motif>
            </motifs>
            </STREME>
            """;
    public static final String JSON = """
            {"matrix_id": "1-CAC", "name": "STREME-1", "species": [{"name": "Homo sapiens"}], "comment": null,
             "pfm": {"T": [2, 2, 0], "A": [2.0, 36, 0], "C": [34, 2, 38],
                     "G": [2, 0, 2]}}
            """;
    private static final String TEXT = ">1-CAC STREME-1\nA [2 36 0]\nC [34 2 38]\nG [2 0 2]\nT [2 2 0]\n";

    @TempDir
    Path folder;

    public static Stream<String> forms() {
        String meme = """
                <?xml version='1.0' encoding='UTF-16'?>
                <!-- Not the root: <fimo> -->
                <!DOCTYPE MEME[
                <!ELEMENT MEME (training_set, motifs)>
                ]>
                <MEME><training_set><alphabet id="nucleotide">
                <letter id="letter_A" symbol="A"/><letter id="letter_C" symbol="C"/>
                <letter id="letter_G" symbol="G"/><letter id="letter_T" symbol="T"/>
                <letter id="letter_N" symbol="N" equals="ACGT"/></alphabet></training_set>
                <motifs><motif id="motif_1" name="1-CAC" alt="STREME-1" width="3" sites="40">
                <probabilities><alphabet_matrix>%s</alphabet_matrix></probabilities></motif></motifs></MEME>
                """;
        String arrays = STREME.replaceAll("(?m)^(?!<pos).*\n", "")
                .replaceAll("(\\w)=\"(.*?)\"", "<value letter_id='letter_$1'>$2</value>")
                .replace("<pos", "<alphabet_array>")
                .replace("/>", "</alphabet_array>");
        return Stream.of(
                STREME,
                STREME.replace(" T=", " U="),
                STREME.replace("nsites=\"40\"", "train_pos_count='36' test_pos_count='4'"),
                STREME.replace("STREME ", "dreme ")
                        .replace("/STREME", "/dreme")
                        .replace("id=", "id='m01' seq=")
                        .replace("<pos", "<pos i='1'"),
                meme.formatted(arrays),
                JSON,
                "[" + JSON + "]",
                "{\"count\": 1, \"next\": null, \"results\": [" + JSON + "]}");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormGivesTheHitsOfTheSameCountsInText(String form) {
        assertThat(scan(form).results()).contains("CAC\n").isEqualTo(scan(TEXT).results());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormIsNamedWhenGivenAsSequences(String form) {
        Run.of("scan", "-m", Run.LEXA, Run.file(folder, "m", form)).assertRefused(1, "this is a motif file");
    }

    @Test
    void proteinIsRead() {
        String position = "ACDEFGHIKLMNPQRSTVWY".replaceAll(".", " $0='0'").replace("W='0'", "W='1'");
        Path motif =
                Run.file(folder, "m", "<STREME><motifs><motif id='w'><pos" + position + "/></motif></motifs></STREME>");

        assertThat(Run.of("scan", "-m", motif, "-p", "0.06", Run.file(folder, "p", ">p\nMKLWEEF\n"))
                        .column("match"))
                .containsExactly("W");
    }

    @Test
    void entriesWithNoMatrixAreCountedInOneWarning() {
        Run xml = scan(STREME.replace("</motifs>", "<motif id='a'/><motif id='b'/></motifs>"));
        Run json = scan(
                "{\"next\": \"page2\", \"results\": [{\"matrix_id\": \"a\"}, {\"pfm\": {\"A\": []}}, " + JSON + "]}");

        assertThat(List.of(xml, json)).allSatisfy(run -> {
            assertThat(run.results()).isEqualTo(scan(TEXT).results());
            assertThat(run.err()).containsOnlyOnce("skipped 2 entries");
        });
        assertThat(json.err()).contains("one page of a longer list");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C="0.85"  | C="0.85" m="0"  | m:4: the letters 'A C G T m' are a custom alphabet
            A="0.9"   | A="0,9"         | m:5: '0,9' is not a number
            A="0.9"   | A="0.5"         | m:5: the probabilities add up to 0.6
            A="0.9"   | A="-0.9"        | m:5: a probability is negative
            A="0.9"   | N="0.9"         | m:5: the position has the letters 'C G N T'
            width="3" | width="4"       | m:3: the motif has 3 positions
            </motifs> | </motif>        | m:8: the XML is broken
            </STREME> | </STREME><dreme/> | m:9: the XML is broken
            motifs>   | others>         | m:1: this output of STREME holds no motif
            [2, 0, 2] | [2, 0]          | m:3: row G has 2 numbers, but row A has 3
            [2, 0, 2] | [2, 0, "x"]     | m:3: 'x' is not a number
            2]}}      | 2]}             | m:3: the JSON is broken (it ends too early)
            "G"       | "C"             | m:3: the JSON is broken (Duplicate
            "G"       | "N"             | m:2: the rows of matrix 1-CAC are named 'A C N T'
            "pfm"     | "other"         | m: this is a JASPAR listing with no matrices
            """)
    void aFaultIsNamedWithItsLine(String sound, String broken, String message) {
        scan((STREME.contains(sound) ? STREME : JSON).replace(sound, broken)).assertRefused(1, message);
    }

    @Test
    void noExternalDtdOrEntityIsLoaded() {
        Path dtd = Run.file(folder, "broken.dtd", "<!this would stop a parser");
        Path entity = Run.file(folder, "position.xml", "<pos A='1' C='0' G='0' T='0'/>");

        assertThat(scan("<!DOCTYPE STREME SYSTEM '" + dtd.toUri() + "'>\n" + STREME)
                        .results())
                .isEqualTo(scan(TEXT).results());
        scan("<!DOCTYPE STREME [<!ENTITY more SYSTEM '" + entity.toUri() + "'>]>\n"
                        + STREME.replace("</motif>", "&more;</motif>").replace("width=\"3\"", ""))
                .assertRefused(1, "m:8: the XML is broken", "\"more\"");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "MOTIFEX_DATA", matches = ".+")
    void theXmlAndTheTextOfMemeGiveTheSameHits() {
        Path lac = TestData.file("sequences/ecolac.gb");
        Run xml = Run.of("scan", "-m", TestData.external("motif-formats/meme.xml"), "-p", "1e-3", lac);
        Run text = Run.of("scan", "-m", TestData.external("motif-formats/meme-full-output.txt"), "-p", "1e-3", lac);

        // The run behind the text stopped after two motifs.
        assertThat(xml.results().replaceAll(".*MEME-3.*\n", ""))
                .contains("MEME-1")
                .isEqualTo(text.results());
        assertThat(Run.of("scan", "-m", TestData.external("motif-formats/dreme.xml"), lac)
                        .results())
                .contains("DREME-");
    }

    private Run scan(String motifs) {
        return Run.of(
                "scan",
                "-m",
                Run.file(folder, "m", motifs),
                "-p",
                "0.05",
                Run.file(folder, "s", ">s\nTTCACGTGAACACT\n"));
    }
}
