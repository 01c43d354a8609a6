package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MatrixWriter;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/**
 * The Staden package's {@code .wts}: a title; a line with the width, a marked position and two cut-offs; and blocks of
 * counts, each with a row {@code P} of positions, a row of totals and a row for each base.
 */
public final class StadenFormat implements MotifFormat {
    private static final int SETTINGS = 4;
    private static final int BLOCK_ROWS = 6;
    private static final int BLOCK_WIDTH = 20;

    @Override
    public String name() {
        return "staden";
    }

    @Override
    public String description() {
        return "the Staden package's count tables (.wts)";
    }

    @Override
    public Recognition recognises(TextFile file) {
        return settingsIndex(Line.headOf(file)) < 0 ? Recognition.NO : Recognition.CERTAIN;
    }

    /** The title may be blank, so the settings are the first or the second line. */
    private static int settingsIndex(List<Line> lines) {
        for (int index = 0; index < 2 && index + 1 < lines.size(); index++) {
            Line line = lines.get(index);
            if (line.isNumeric()
                    && line.words().size() == SETTINGS
                    && lines.get(index + 1).key().equalsIgnoreCase("P")) {
                return index;
            }
        }
        return -1;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<Line> lines = Line.allOf(file);
        int index = settingsIndex(lines);
        if (index < 0) {
            throw new InputException(
                    Location.of(file.name()),
                    "the table has no line of four settings above a row P",
                    "check that it is whole");
        }
        Line settings = lines.get(index);
        double[] numbers = settings.numbers(settings.words());
        List<double[]> positions = new ArrayList<>();
        for (int from = index + 1; from < lines.size(); from += BLOCK_ROWS) {
            positions.addAll(Writing.positions(
                    block(file, lines.subList(from, Math.min(lines.size(), from + BLOCK_ROWS)))));
        }
        if (positions.size() != numbers[0]) {
            throw settings.error(
                    "the matrix has " + positions.size() + " positions, not " + settings.key(),
                    "check that the file is whole, or correct the width");
        }
        if (Arrays.stream(numbers).skip(1).anyMatch(number -> number != 0)) {
            notes.accept(settings.location() + ": the marked position and the cut-offs, which are on the Staden"
                    + " package's own scale, are not used");
        }
        String title = index == 0 ? "" : String.join(" ", lines.get(0).words());
        return List.of(Letters.of(Alphabet.DNA)
                .matrix(
                        file.stem(),
                        title,
                        positions,
                        Letters.Label.COUNTS,
                        lines.get(0).location()));
    }

    private static Matrix block(TextFile file, List<Line> lines) {
        Line heading = lines.get(0);
        if (lines.size() < BLOCK_ROWS || !heading.key().equalsIgnoreCase("P")) {
            throw heading.error("this is no whole block", "give it a row P, a row of totals and a row for each base");
        }
        List<JasparRow> bases = lines.stream().skip(2).map(JasparRow::of).toList();
        return new JasparEntry(file.stem(), "", heading.location(), bases).matrix(true, Letters.Label.COUNTS);
    }

    @Override
    public Optional<MatrixWriter> writer() {
        return Optional.of(this::write);
    }

    private String write(List<Matrix> matrices, Consumer<String> notes) {
        if (matrices.size() > 1) {
            throw Writing.refusal(matrices.get(1), name(), "a second matrix", "select one with --id");
        }
        Matrix matrix = matrices.get(0);
        Writing.requireCounts(matrix, name());
        List<double[]> positions = Writing.positions(matrix);
        if (matrix.alphabet() != Alphabet.DNA
                || positions.stream()
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(n -> Writing.number(n).contains("."))) {
            throw Writing.refusal(matrix, name(), "anything but whole counts of DNA", "choose another format");
        }
        StringBuilder text = new StringBuilder(Writing.title(matrix, notes) + "\n" + matrix.width() + " 0 0.0 0.0\n");
        for (int from = 0; from < matrix.width(); from += BLOCK_WIDTH) {
            int to = Math.min(matrix.width(), from + BLOCK_WIDTH);
            DoubleStream totals = positions.subList(from, to).stream()
                    .mapToDouble(n -> Arrays.stream(n).sum());
            text.append("P" + Writing.cells(IntStream.range(from, to).asDoubleStream()) + "\n");
            text.append("n" + Writing.cells(totals) + "\n");
            for (int code = 0; code < Alphabet.DNA.size(); code++) {
                text.append("acgt".charAt(code) + Writing.row(matrix, code, from, to) + "\n");
            }
        }
        return text.toString();
    }
}
