package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.TextFile;

/** The lines of one TRANSFAC entry, without the {@code //} that ends it. */
record TransfacEntry(List<Line> lines) {

    /** Whether this is the line that gives the letters. The format spells its key with a zero; many files with an O. */
    static boolean namesColumns(Line line) {
        // UniPROBE and enoLOGOS number the positions after the same key.
        return (line.key().equals("P0") || line.key().equals("PO")) && !Numbering.countsUp(line.values());
    }

    /** The entry's matrix. A file's opening entry has none and only states the release. */
    Optional<Matrix> matrix(TextFile file, Consumer<String> notes) {
        PositionRows table = null;
        List<Line> rows = new ArrayList<>();
        for (Line line : lines) {
            if (namesColumns(line)) {
                if (table != null) {
                    throw line.error("the entry has a second matrix", "end each entry with a line '//'");
                }
                table = PositionRows.below(line);
            } else if (line.isRow() && !isField(line)) {
                if (table == null) {
                    throw line.error("the row has no letters above it", "put a line such as 'P0 A C G T' first");
                }
                rows.add(line);
            }
        }
        Optional<String> given = field("AC").or(() -> field("ID")).or(() -> field("NA"));
        String id = given.orElseGet(file::stem);
        if (table == null || rows.isEmpty()) {
            if (table != null || given.isPresent()) {
                notes.accept(lines.get(0).skipped("entry " + id + " has no matrix"));
            }
            return Optional.empty();
        }
        String name = field("NA").or(() -> field("ID")).orElse("");
        return Optional.of(table.letters()
                .matrix(
                        id,
                        name,
                        table.read(rows),
                        Letters.Label.COUNTS,
                        lines.get(0).location()));
    }

    private static boolean isField(Line line) {
        return Character.isLetter(line.key().charAt(0))
                && Character.isLetter(line.key().charAt(line.key().length() - 1));
    }

    private Optional<String> field(String key) {
        for (Line line : lines) {
            if (line.key().equals(key) && !line.values().isEmpty()) {
                return Optional.of(String.join(" ", line.values()));
            }
        }
        return Optional.empty();
    }
}
