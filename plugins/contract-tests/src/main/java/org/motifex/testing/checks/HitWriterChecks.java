package org.motifex.testing.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.motifex.api.Probability;
import org.motifex.api.Utf8Text;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/** The promises of a {@link HitWriter}. */
record HitWriterChecks(HitWriter plugin) {
    private static final List<ExtraColumn> EXTRAS = List.of(ExtraColumn.Q_VALUE, new ExtraColumn("note", false));
    private static final Model MODEL = Columns.ofDefinite(Alphabet.DNA, 4, (position, code) -> code);

    List<Check> checks() {
        return List.of(
                new Check("whole-lines", this::writesWholeLines),
                new Check("repeatable", () -> {
                    HitWriter.Layout layout = plugin.layout(EXTRAS);
                    Expect.repeatable(hits(), hit -> text(layout, hit));
                }),
                new Check("hostile-names", this::keepsItsShape));
    }

    /** Every strand, positions beyond an int, scores of both signs, a p-value beyond a double, and missing extras. */
    private static List<Hit> hits() {
        List<Hit> hits = new ArrayList<>();
        for (Strand strand : Strand.values()) {
            hits.add(hit("plain", strand, 1, 1500, Probability.ONE, List.of("1.0e-02", "text")));
            hits.add(hit("plain", strand, 5_000_000_000L, -Score.LIMIT, Probability.exp(-2000), List.of("", "")));
        }
        return hits;
    }

    private static Hit hit(String name, Strand strand, long start, int score, Probability pValue, List<String> extras) {
        Motif motif = new Motif(name, name, MODEL, Cutoff.NONE);
        return new Hit(
                new SequenceRecord(0, name), start, start + 3, strand, motif, score, pValue, "ACGT", List.of(), extras);
    }

    private static String text(HitWriter.Layout layout, Hit hit) {
        Utf8Text text = new Utf8Text();
        layout.append(hit, text);
        return text.toString();
    }

    private void writesWholeLines() {
        HitWriter.Layout layout = plugin.layout(EXTRAS);
        Expect.that(layout.header().isEmpty() || layout.header().endsWith("\n"), "the header lacks its line end");
        hits().forEach(hit -> Expect.that(text(layout, hit).endsWith("\n"), "a hit lacks its line end"));
        Hit bare = hit("plain", Strand.FORWARD, 1, 0, Probability.ONE, List.of());
        Expect.that(text(plugin.layout(List.of()), bare).endsWith("\n"), "a hit without extras lacks its line end");
    }

    private void keepsItsShape() {
        Function<String, String> row = name ->
                text(plugin.layout(EXTRAS), hit(name, Strand.FORWARD, 1, 0, Probability.ONE, List.of("1", name)));
        for (String name : Inputs.HOSTILE_NAMES) {
            Expect.resultOrRefusal(name, () -> row.apply(name))
                    .ifPresent(text -> Expect.equal(
                            shape(row.apply("plain")),
                            shape(text),
                            "the tabs and line ends of a hit named '" + Expect.shown(name) + "'"));
        }
    }

    /** The tabs and line ends of a text, less those in a quoted field of comma-separated values. */
    private static String shape(String text) {
        return text.replaceAll("(?<=^|,)\"(?:[^\"]|\"\")*\"(?=,|\r?\n)", "")
                .replaceAll("[^\t\r\n]", "")
                .replace("\t", "\\t");
    }
}
