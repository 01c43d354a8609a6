package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MatrixWriter;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** TRANSFAC: entries of lines with two-letter keys, ended by {@code //}, with a numbered row for each position. */
public final class TransfacFormat implements MotifFormat {

    @Override
    public String name() {
        return "transfac";
    }

    @Override
    public String description() {
        return "TRANSFAC matrices, as TRANSFAC, JASPAR, RSAT and SwissRegulon write them";
    }

    @Override
    public Recognition recognises(TextFile file) {
        return Line.headOf(file).stream().anyMatch(TransfacEntry::namesColumns) ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<Line> lines = Line.allOf(file);
        List<MotifSource> matrices = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= lines.size(); to++) {
            if (to == lines.size() || lines.get(to).key().equals("//")) {
                new TransfacEntry(lines.subList(from, to)).matrix(file, notes).ifPresent(matrices::add);
                from = to + 1;
            }
        }
        return matrices;
    }

    @Override
    public Optional<MatrixWriter> writer() {
        return Optional.of(this::write);
    }

    private String write(List<Matrix> matrices, Consumer<String> notes) {
        StringBuilder text = new StringBuilder();
        for (Matrix matrix : matrices) {
            Writing.requirePlainTable(matrix, name());
            text.append("AC  " + Writing.line(matrix.id(), notes) + "\nXX\nID  " + Writing.line(matrix.name(), notes)
                    + "\nXX\nP0");
            for (int code = 0; code < matrix.alphabet().size(); code++) {
                text.append("      ").append(matrix.alphabet().letter(code));
            }
            for (int position = 0; position < matrix.width(); position++) {
                text.append(position < 9 ? "\n0" : "\n").append(position + 1);
                text.append(Writing.cells(Arrays.stream(matrix.column(position))));
            }
            text.append("\nXX\n//\n");
        }
        return text.toString();
    }
}
