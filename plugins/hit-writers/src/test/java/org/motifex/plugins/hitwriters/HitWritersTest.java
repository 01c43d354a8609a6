package org.motifex.plugins.hitwriters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.ServiceLoader;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

class HitWritersTest {
    private static final List<ExtraColumn> EXTRAS = List.of(new ExtraColumn("tag", false), ExtraColumn.Q_VALUE);
    private static final Hit HIT = hit("chr1", "M1", "LexA", 2.5e-5, "x y", "0.01");
    private static final Hit AWKWARD = hit("#a;b=c", "=1+1", "<b>\"\u00e9\",\t\\\n", 1, " @x", "");

    @Test
    void tsvHasOneHeaderLineAndAppendsExtras() {
        assertThat(written(new TsvWriter(), HIT, AWKWARD)).isEqualTo(tabs("""
                        sequence|start|end|strand|motif|name|score|p_value|match|tag|q_value
                        chr1|3000000001|3000000004|-|M1|LexA|-1.050|2.5000e-05|ACGT|x y|0.01
                        #a;b=c|3000000001|3000000004|-|=1+1|<b>"\u00e9", \\ |-1.050|1.0000e+00|ACGT| @x|
                        """));
    }

    @Test
    void csvDisarmsFormulasButLeavesStrandsAndScores() {
        assertThat(written(new CsvWriter(), AWKWARD))
                .isEqualTo("sequence,start,end,strand,motif,name,score,p_value,match,tag,q_value\r\n"
                        + "\"#a;b=c\",3000000001,3000000004,-,'=1+1,\"<b>\"\"\u00e9\"\", \\ \","
                        + "-1.050,1.0000e+00,ACGT,' @x,\r\n");
    }

    @Test
    void bedIsZeroBasedWithNoBlankOrEmptyField() {
        assertThat(written(new BedWriter(), HIT, AWKWARD)).isEqualTo(tabs("""
                        chr1|3000000000|3000000004|M1|460|-|x_y|0.01
                        _a;b=c|3000000000|3000000004|=1+1|0|-|_@x|.
                        """));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1e-4, 400", "1e-30, 1000", "0, 1000"})
    void bedScoresAndNamesStayInRange(double pValue, int score) {
        assertThat(written(new BedWriter(), hit("s", "m".repeat(300), "n", pValue, "", "")))
                .contains(tabs("|" + "m".repeat(255) + "|" + score + "|-"));
    }

    @Test
    void gff3EscapesReservedCharactersAndOmitsMissingValues() {
        assertThat(written(new Gff3Writer(), AWKWARD))
                .isEqualTo(tabs("##gff-version 3\n%23a%3Bb%3Dc|motifex|"
                        + "nucleotide_motif|3000000001|3000000004|-1.050|-|.|"
                        + "Name=<b>\"\u00e9\"%2C%09\\%0A;motif=%3D1+1;" + "p_value=1.0000e+00;match=ACGT;tag= @x\n"));
    }

    @Test
    void jsonEscapesTextAndKeepsNumbersBare() {
        assertThat(written(new JsonlWriter(), HIT)).endsWith("\"tag\":\"x y\",\"q_value\":0.01}\n");
        assertThat(written(new JsonlWriter(), AWKWARD))
                .isEqualTo("{\"sequence\":\"#a;b=c\",\"start\":3000000001,\"end\":3000000004,\"strand\":\"-\","
                        + "\"motif\":\"=1+1\",\"name\":\"\\u003cb\\u003e\\\"\u00e9\\\",\\u0009\\\\\\u000a\","
                        + "\"score\":-1.050,\"p_value\":1.0000e+00,\"match\":\"ACGT\","
                        + "\"tag\":\" @x\",\"q_value\":null}\n");
    }

    @Test
    void fimoHasAPlaceForTheQValue() {
        assertThat(written(new FimoWriter(), HIT)).isEqualTo(tabs("""
                        motif_id|motif_alt_id|sequence_name|start|stop|strand|score|p-value|q-value|matched_sequence|tag
                        M1|LexA|chr1|3000000001|3000000004|-|-1.050|2.5000e-05|0.01|ACGT|x y
                        """));
    }

    @Test
    void fimoLeavesAMissingNameAndQValueEmpty() {
        Utf8Text text = new Utf8Text();
        new FimoWriter().layout(List.of()).append(hit("s", "M1", "M1", 1), text);
        assertThat(text).hasToString(tabs("M1||s|3000000001|3000000004|-|-1.050|1.0000e+00||ACGT\n"));
    }

    @Property(seed = "23", tries = 300)
    void noNameAddsALineOrAField(@ForAll String name) {
        for (HitWriter writer : ServiceLoader.load(HitWriter.class)) {
            if (writer instanceof GenbankWriter && name.isBlank()) {
                continue; // it leaves out the line of a missing value
            }
            assertThat(controls(written(writer, hit(name, name, name, 1, name, "1"))))
                    .isEqualTo(controls(written(writer, HIT)));
        }
    }

    private static String controls(String text) {
        return text.replaceAll("[^\\p{Cc}\\p{Zl}\\p{Zp}]", "");
    }

    private static String tabs(String text) {
        return text.replace('|', '\t');
    }

    private static String written(HitWriter writer, Hit... hits) {
        HitWriter.Layout layout = writer.layout(EXTRAS);
        Utf8Text text = new Utf8Text().append(layout.header());
        for (Hit hit : hits) {
            layout.append(hit, text);
        }
        return text.toString();
    }

    private static Hit hit(String sequence, String id, String name, double pValue, String... extras) {
        Motif motif = new Motif(id, name, Columns.ofDefinite(Alphabet.DNA, 4, (position, code) -> 0), Cutoff.NONE);
        return new Hit(
                new SequenceRecord(0, sequence),
                3_000_000_001L,
                3_000_000_004L,
                Strand.REVERSE,
                motif,
                -1050,
                Probability.of(pValue),
                "ACGT",
                List.of(),
                List.of(extras));
    }
}
