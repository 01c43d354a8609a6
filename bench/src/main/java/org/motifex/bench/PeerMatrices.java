package org.motifex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.run.Providers;
import org.motifex.host.internal.run.RunContext;

/** The weights and cut-offs that Motifex uses by default, from its own plugins, in the form that peers read. */
final class PeerMatrices {

    private static final PluginCatalog PLUGINS = PluginCatalog.load(List.of(), System.err::println);
    private static final Background UNIFORM = Background.uniform(Alphabet.DNA);

    private PeerMatrices() {}

    static List<MotifSource> read(Path file) {
        return new MotifFiles(PLUGINS, System.err::println).read(file);
    }

    /** Two lines, one for each strand, for each matrix that can pass the cut-off. */
    static List<String> lines(List<MotifSource> motifs, Cutoff cutoff) {
        List<String> lines = new ArrayList<>();
        RunContext context = new RunContext(PLUGINS, Providers.AUTOMATIC, UNIFORM, 1, 0);
        for (MotifSource motif : motifs) {
            Matrix matrix = matrix(motif);
            Columns columns = matrix.weigh(Weighting.DEFAULT, UNIFORM);
            context.calibrate(new Motif(matrix.id(), matrix.name(), columns, cutoff), Cutoff.NONE)
                    .minScore()
                    .ifPresent(score -> {
                        lines.add(line(matrix.id() + " + " + score, columns));
                        lines.add(line(matrix.id() + " - " + score, columns.reverseComplement()));
                    });
        }
        return lines;
    }

    /** Writes a file of natural log-odds for each matrix, and returns the greatest width. */
    static int writeEach(List<MotifSource> motifs, Path folder) throws IOException {
        double unit = Math.log(2) / Score.of(1);
        int widest = 0;
        for (int i = 0; i < motifs.size(); i++) {
            Columns columns = matrix(motifs.get(i)).weigh(Weighting.DEFAULT, UNIFORM);
            StringBuilder text = new StringBuilder("m" + i);
            for (int position = 0; position < columns.width(); position++) {
                for (int code = 0; code < columns.alphabet().size(); code++) {
                    text.append(code == 0 ? '\n' : ' ').append(columns.weight(position, code) * unit);
                }
            }
            Files.writeString(folder.resolve("m" + i + ".pwm"), text.append('\n'));
            widest = Math.max(widest, columns.width());
        }
        return widest;
    }

    private static Matrix matrix(MotifSource motif) {
        if (motif instanceof Matrix matrix) {
            return matrix;
        }
        throw new InputException(motif.id() + " is no matrix", "give this job matrices only");
    }

    private static String line(String head, Columns columns) {
        StringBuilder line = new StringBuilder(head).append(' ').append(columns.width());
        for (int position = 0; position < columns.width(); position++) {
            for (int code = 0; code < columns.alphabet().size(); code++) {
                line.append(' ').append(columns.weight(position, code));
            }
        }
        return line.toString();
    }
}
