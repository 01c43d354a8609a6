package org.motifex.plugins.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.CommandContext;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Sites;
import org.motifex.api.sequence.Alphabet;
import org.motifex.toolkit.MotifSelection;

/** Reads the files from which matrices are built: as aligned sites if a format takes them so, and else as motifs. */
final class MatrixFiles {
    private MatrixFiles() {}

    /** The matrices that any key names, or all if there is no key, in the files' order. */
    static List<Matrix> read(List<Path> paths, List<String> keys, CommandContext context) {
        MotifSelection selection = new MotifSelection(keys);
        List<Matrix> matrices = new ArrayList<>();
        for (Path path : paths) {
            for (MotifSource source : selection.from(context.readSitesOrMotifs(path))) {
                if (!(source instanceof Matrix matrix)) {
                    throw new InputException(
                            Location.of(path.toString()),
                            "motif " + source.id() + " is no matrix",
                            "give aligned sites or matrices, or select those with --id");
                }
                matrices.add(matrix);
            }
        }
        selection.checkAllFound();
        return matrices;
    }

    /** A matrix under another ID, or in another alphabet. Sites are counted again; a table only swaps T and U. */
    static Matrix relabel(Matrix matrix, String id, Alphabet alphabet) {
        String name = matrix.name().equals(matrix.id()) ? id : matrix.name();
        Optional<Sites> sites = matrix.sites();
        if (sites.isPresent()) {
            try {
                return Matrix.of(id, name, new Sites(alphabet, sites.get().rows()), matrix.origin());
            } catch (IllegalArgumentException e) {
                throw new InputException(matrix.origin(), "in these sites, " + e.getMessage(), "correct --alphabet");
            }
        }
        if (!alphabet.sharesCodesWith(matrix.alphabet())) {
            throw new InputException(
                    matrix.origin(), "matrix " + id + " is for " + matrix.alphabet(), "correct --alphabet");
        }
        double[][] values =
                IntStream.range(0, matrix.width()).mapToObj(matrix::column).toArray(double[][]::new);
        Matrix renamed = new Matrix(id, name, alphabet, matrix.kind(), values, matrix.origin());
        return matrix.wildcardWeights().map(renamed::withWildcardWeights).orElse(renamed);
    }
}
