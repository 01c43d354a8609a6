package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MatrixWriter;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** JASPAR: an optional {@code >ID name} line, and a row for each letter, as {@code A [ 4 19 0 ]} or bare numbers. */
public final class JasparFormat implements MotifFormat {

    @Override
    public String name() {
        return "jaspar";
    }

    @Override
    public String description() {
        return "JASPAR matrices with a row for each letter, bracketed or bare (.pfm)";
    }

    @Override
    public Recognition recognises(TextFile file) {
        return switch (Shape.of(file)) {
            case BRACKETED -> Recognition.CERTAIN;
            case LETTER_ROWS -> Recognition.PLAUSIBLE;
            default -> Recognition.NO;
        };
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<JasparEntry> entries = new ArrayList<>();
        for (Block block : Block.filled(file, notes)) {
            entries.add(JasparEntry.of(block.id(file), block.name(), block.first(), block.rows()));
        }
        // A bare square reads either way, unless a bare oblong in the same file shows that rows are letters.
        boolean rowsAreLetters = entries.stream().anyMatch(entry -> entry.isBare() && !entry.hasRowsOfFour());
        List<MotifSource> matrices = new ArrayList<>();
        for (JasparEntry entry : entries) {
            matrices.add(entry.matrix(rowsAreLetters, Letters.Label.COUNTS));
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
            text.append(">" + Writing.title(matrix, notes) + "\n");
            for (int code = 0; code < matrix.alphabet().size(); code++) {
                text.append(
                        matrix.alphabet().letter(code) + " [" + Writing.row(matrix, code, 0, matrix.width()) + " ]\n");
            }
        }
        return text.toString();
    }
}
