package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** CIS-BP: a line {@code Pos A C G T} and numbered rows, below lines such as {@code Motif M0001} in a bulk download. */
public final class CisBpFormat implements MotifFormat {
    private static final String HEADING = "Pos";
    private static final List<String> KEYS = List.of("TF", "RBP", "Gene", "Motif", "Family", "Species");

    @Override
    public String name() {
        return "cis-bp";
    }

    @Override
    public String description() {
        return "CIS-BP and CISBP-RNA matrices, single or in bulk";
    }

    /** A table with the same heading but a title, totals or decimal commas is a spreadsheet. */
    @Override
    public Recognition recognises(TextFile file) {
        boolean headed = false;
        for (Line line : Line.headOf(file)) {
            if (line.key().equals(HEADING) && List.of("ACGT", "ACGU").contains(String.join("", line.values()))) {
                headed = true;
            } else if (!isField(line)
                    && !(headed && line.isNumeric() && line.text().indexOf(',') < 0)) {
                return Recognition.NO;
            }
        }
        return headed ? Recognition.CERTAIN : Recognition.NO;
    }

    private static boolean isField(Line line) {
        return KEYS.contains(line.key());
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<Line> lines = Line.allOf(file);
        List<MotifSource> matrices = new ArrayList<>();
        for (int from = 0; from < lines.size(); ) {
            int heading = from;
            while (heading < lines.size() - 1 && isField(lines.get(heading))) {
                heading++;
            }
            int to = heading + 1;
            while (to < lines.size()
                    && !isField(lines.get(to))
                    && !lines.get(to).key().equals(HEADING)) {
                to++;
            }
            List<Line> fields = lines.subList(from, heading);
            String id = field(fields, "Motif").orElseGet(file::stem);
            String name =
                    field(fields, "TF Name").or(() -> field(fields, "RBP Name")).orElse("");
            PositionRows table = table(lines.get(heading));
            if (to == heading + 1) {
                // CIS-BP ships the motifs that it may not pass on as a heading alone.
                notes.accept(lines.get(from).skipped("motif " + id + " has no rows"));
            } else {
                List<double[]> positions = table.read(lines.subList(heading + 1, to));
                matrices.add(table.letters()
                        .matrix(
                                id,
                                name,
                                positions,
                                Letters.Label.PROBABILITIES,
                                lines.get(from).location()));
            }
            from = to;
        }
        return matrices;
    }

    private static PositionRows table(Line heading) {
        if (!heading.key().equals(HEADING)) {
            throw heading.error("the motif has no line 'Pos A C G T'", "put one above its rows");
        }
        return PositionRows.below(heading);
    }

    private static Optional<String> field(List<Line> fields, String key) {
        return fields.stream()
                .map(line -> String.join(" ", line.words()))
                .filter(text -> text.startsWith(key + " "))
                .map(text -> text.substring(key.length() + 1))
                .findFirst();
    }
}
