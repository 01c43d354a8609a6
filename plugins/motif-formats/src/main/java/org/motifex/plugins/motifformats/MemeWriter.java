package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MatrixWriter;
import org.motifex.api.sequence.Alphabet;

/** Writes counts in MEME's minimal format, as FIMO and Biopython need it: a whole nsites and no row of zeros. */
final class MemeWriter implements MatrixWriter {
    /** More than counts are written with, so that a whole count comes back whole. */
    private static final int DIGITS = 12;

    /** Totals that differ by less than this part of them differ only by the rounding of some earlier file. */
    private static final double ROUNDING = 1e-5;

    @Override
    public String write(List<Matrix> matrices, Consumer<String> notes) {
        Alphabet alphabet = matrices.get(0).alphabet();
        StringBuilder text = new StringBuilder(
                "MEME version 4\n\nALPHABET= " + Letters.of(alphabet).order() + "\n");
        // Biopython needs a background, and MEME assumes this one where none is given.
        text.append("\nBackground letter frequencies\n");
        for (int code = 0; code < alphabet.size(); code++) {
            text.append(code == 0 ? "" : " ")
                    .append(alphabet.letter(code) + " " + Writing.number(1.0 / alphabet.size()));
        }
        text.append('\n');
        List<String> uneven = new ArrayList<>();
        for (Matrix matrix : matrices) {
            Writing.requireCounts(matrix, "meme");
            if (matrix.alphabet() != alphabet) {
                throw Writing.refusal(matrix, "meme", "two alphabets in one file", "write a file for each");
            }
            DoubleSummaryStatistics totals = Writing.positions(matrix).stream()
                    .mapToDouble(MemeWriter::total)
                    .filter(total -> total > 0)
                    .summaryStatistics();
            long sites = Math.max(1, Math.round(totals.getAverage()));
            if (totals.getCount() < matrix.width()
                    || Math.max(totals.getMax() - sites, sites - totals.getMin()) > ROUNDING * sites) {
                uneven.add(matrix.id());
            }
            append(text, matrix, sites, notes);
        }
        if (!uneven.isEmpty()) {
            notes.accept("the positions of " + uneven.get(0)
                    + (uneven.size() > 1 ? " and of " + (uneven.size() - 1) + " more" : "")
                    + " have unequal totals, or ones that are not whole; meme keeps their frequencies (equal"
                    + " ones for an empty position), and only the rounded mean total as nsites");
        }
        return text.toString();
    }

    private static void append(StringBuilder text, Matrix matrix, long sites, Consumer<String> notes) {
        text.append("\nMOTIF ").append(Writing.word(matrix.id(), notes));
        if (!matrix.name().equals(matrix.id())) {
            text.append(' ').append(Writing.word(matrix.name(), notes));
        }
        text.append("\nletter-probability matrix: alength= " + matrix.alphabet().size() + " w= " + matrix.width()
                + " nsites= " + sites + " E= 0\n");
        for (double[] counts : Writing.positions(matrix)) {
            double total = total(counts);
            for (double count : counts) {
                text.append(' ').append(Writing.number(total == 0 ? 1.0 / counts.length : count / total, DIGITS));
            }
            text.append('\n');
        }
    }

    private static double total(double[] counts) {
        return Arrays.stream(counts).sum();
    }
}
