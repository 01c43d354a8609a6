package org.motifex.host.internal.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Settings;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Sites;
import org.motifex.api.motif.TextFile;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.motif.MotifFactory;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.motif.MotifSelection;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** Reads the files from which matrices are built: as aligned sites if a format takes them so, and else as motifs. */
public final class MatrixFiles {
    private final PluginCatalog plugins;
    private final Consumer<String> notes;
    private final MotifContext files;

    /** A reader that tells {@code notes} about anything that a format passed over. */
    public MatrixFiles(PluginCatalog plugins, Consumer<String> notes) {
        this.plugins = plugins;
        this.notes = notes;
        this.files = new MotifFactory(
                plugins,
                new MotifFiles(plugins, notes),
                Background.uniform(Alphabet.DNA),
                Weighting.DEFAULT,
                Settings.NONE);
    }

    /** The matrices that any key names, or all if there is no key, in the files' order. */
    public List<Matrix> read(List<Path> paths, List<String> keys) {
        MotifSelection selection = new MotifSelection(keys);
        List<Matrix> matrices = new ArrayList<>();
        for (Path path : paths) {
            for (MotifSource source : selection.from(Files.isDirectory(path) ? files.readMotifs(path) : read(path))) {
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

    private List<MotifSource> read(Path file) {
        TextFile text = files.readText(file);
        return plugins.best(PluginKind.MOTIF_FORMAT, format -> format.recognisesSites(text), format -> 0)
                .map(installed -> installed.call(format -> format.read(text, notes)))
                .orElseGet(() -> files.readMotifs(file));
    }

    /** A matrix under another ID, or in another alphabet. Sites are counted again; a table only swaps T and U. */
    public static Matrix relabel(Matrix matrix, String id, Alphabet alphabet) {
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
