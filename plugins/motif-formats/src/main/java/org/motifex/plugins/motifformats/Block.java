package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.TextFile;

/**
 * The lines of one matrix in a file that parts its matrices with {@code >} headers.
 *
 * @param first the header, or the first row if there is none
 */
record Block(Line first, List<Line> rows) {
    static boolean isHeader(Line line) {
        return line.text().charAt(0) == '>';
    }

    static List<Block> split(List<Line> lines) {
        List<Block> blocks = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= lines.size(); to++) {
            if (to == lines.size() || isHeader(lines.get(to))) {
                Line first = lines.get(from);
                blocks.add(new Block(first, lines.subList(isHeader(first) ? from + 1 : from, to)));
                from = to;
            }
        }
        return blocks;
    }

    /** The header's text after its mark; empty if there is no header. */
    String title() {
        return isHeader(first) ? first.text().substring(1) : "";
    }

    /** The title's first word, or else the file's name. */
    String id(TextFile file) {
        List<String> words = Line.split(title());
        return words.isEmpty() ? file.stem() : words.get(0);
    }

    /** The rest of the title. */
    String name() {
        List<String> words = Line.split(title());
        return words.isEmpty() ? "" : String.join(" ", words.subList(1, words.size()));
    }

    /** The blocks of a file, less the empty ones, which are reported. */
    static List<Block> filled(TextFile file, Consumer<String> notes) {
        List<Block> blocks = new ArrayList<>();
        for (Block block : split(Line.allOf(file))) {
            if (block.isEmpty()) {
                String id = HomerHeader.of(block).map(HomerHeader::id).orElseGet(() -> block.id(file));
                notes.accept(block.first().skipped("motif " + id + " has no rows of numbers"));
            } else {
                blocks.add(block);
            }
        }
        return blocks;
    }

    /** Whether there are no rows, or only such as {@code A [ ]}. */
    boolean isEmpty() {
        for (Line row : rows) {
            if (!JasparRow.of(row).fields().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Reads each row as one position. */
    Matrix matrix(String id, String name, Letters.Label label, Consumer<String> notes) {
        Letters letters = rows.get(0).impliedLetters();
        List<double[]> positions = PositionRows.bare(letters).read(rows);
        Separators.check(rows, positions);
        if (Numbering.countsUp(rows.get(0).words()) && Numbering.isHeader(positions)) {
            notes.accept(Numbering.note(rows.get(0)));
            positions = positions.subList(1, positions.size());
        }
        return letters.matrix(id, name, positions, label, first.location());
    }
}
