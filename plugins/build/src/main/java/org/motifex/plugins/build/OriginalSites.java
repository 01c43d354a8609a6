package org.motifex.plugins.build;

import java.nio.file.Path;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Sites;

/**
 * Aligned sites on which to try matrices that were edited or made elsewhere: Staden 1989, Discussion.
 *
 * @param sets the file's sets of sites, each as the matrix of its counts
 */
record OriginalSites(Location file, List<Matrix> sets) {
    static OriginalSites read(Path path, CommandContext context) {
        Location file = Location.of(path.toString());
        List<Matrix> sets = MatrixFiles.read(List.of(path), List.of(), context);
        if (sets.stream().anyMatch(set -> set.sites().isEmpty())) {
            throw new InputException(file, "holds a matrix and not its sites", "give --score-sites aligned sites");
        }
        return new OriginalSites(
                file,
                sets.stream()
                        .map(set -> MatrixFiles.relabel(
                                set,
                                set.id(),
                                context.get(SharedOptions.ALPHABET).orElse(set.alphabet())))
                        .toList());
    }

    /** The sites for a matrix: the only set, or else the one with the ID that the matrix was read with. */
    Sites of(String id, Matrix matrix) {
        Matrix set = sets.stream()
                .filter(one -> sets.size() == 1 || one.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file, "has no sites with the ID " + id, "give a file of that matrix's sites alone"));
        if (set.width() != matrix.width() || !set.alphabet().sharesCodesWith(matrix.alphabet())) {
            throw new InputException(
                    file,
                    "the sites have " + shape(set) + ", but matrix " + id + " has " + shape(matrix),
                    "give the sites of that matrix");
        }
        return set.sites().orElseThrow();
    }

    private static String shape(Matrix matrix) {
        return matrix.width() + " positions of " + matrix.alphabet();
    }
}
