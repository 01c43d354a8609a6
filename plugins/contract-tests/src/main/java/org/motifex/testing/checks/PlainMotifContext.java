package org.motifex.testing.checks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.motifex.api.Location;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/**
 * A host for code that makes motifs. It never touches the disk: whatever its name, a file holds the sample. Without
 * one, every motif file holds one small matrix, and every text file is empty.
 */
final class PlainMotifContext implements MotifContext {
    static final Location ORIGIN = Location.of("sample");

    private final Background background;
    private final List<Plugin> plugins;
    private final String sample;
    private boolean improvised;

    PlainMotifContext(Alphabet alphabet, List<Plugin> plugins) {
        this(alphabet, plugins, "");
    }

    PlainMotifContext(Alphabet alphabet, List<Plugin> plugins, String sample) {
        this.sample = sample;
        this.background = Background.uniform(alphabet);
        this.plugins = plugins;
    }

    /** Random counts with the same total at each position. */
    static Matrix matrix(String id, String name, Alphabet alphabet, int width) {
        Random random = new Inputs().random();
        double[][] counts = new double[width][alphabet.size()];
        for (double[] column : counts) {
            random.ints(20, 0, column.length).forEach(code -> column[code]++);
        }
        return new Matrix(id, name, alphabet, Matrix.Kind.COUNTS, counts, ORIGIN);
    }

    /** Whether a file or a class was asked for that is not really there, so that a refusal proves nothing. */
    boolean improvised() {
        return improvised;
    }

    @Override
    public Background background() {
        return background;
    }

    @Override
    public Weighting weighting() {
        return Weighting.DEFAULT;
    }

    @Override
    public Motif define(Definition definition) {
        for (Plugin plugin : plugins) {
            if (plugin instanceof MotifClass known && known.name().equals(definition.className())) {
                return define(known, definition);
            }
        }
        improvised = true;
        throw definition.error("there is no such class", "install it");
    }

    Motif define(MotifClass motifClass, Definition definition) {
        if (!motifClass.alphabets().contains(alphabet())) {
            throw definition.error("the class is not for " + alphabet(), "search another alphabet");
        }
        definition.without(List.of(Definition.NAME)).allowOnly(motifClass.parameters());
        return motifClass.define(definition, this);
    }

    @Override
    public TextFile readText(Path file) {
        improvised = true;
        return TextFile.of(file.toString(), sample);
    }

    @Override
    public List<MotifSource> readMotifs(Path file) {
        TextFile text = readText(file);
        return plugins.stream()
                .flatMap(plugin -> plugin instanceof MotifFormat format ? Stream.of(format) : Stream.empty())
                .filter(format -> !sample.isBlank() && format.recognises(text) != MotifFormat.Recognition.NO)
                .max(Comparator.comparing(format -> format.recognises(text)))
                .map(format -> format.read(text, note -> {}))
                .filter(motifs -> !motifs.isEmpty())
                .orElseGet(() -> List.of(matrix("M1", "", alphabet(), 6)));
    }

    @Override
    public Settings settings() {
        return Settings.NONE;
    }
}
