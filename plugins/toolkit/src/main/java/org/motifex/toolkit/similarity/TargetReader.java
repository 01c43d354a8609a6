package org.motifex.toolkit.similarity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.UsageException;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Background;

/**
 * Reads the targets, and defines them in the alphabet and under the background of the queries.
 *
 * @param queries what messages call the side that sets the alphabet
 */
record TargetReader(CommandContext context, Background background, String queries) implements MotifContext {
    /** The motifs of the files. As with {@code -m}, a collection may hold some entries that cannot be defined. */
    List<Motif> read(List<Path> files) {
        List<Motif> motifs = new ArrayList<>();
        for (Path file : files) {
            List<MotifSource> sources = readMotifs(file).stream()
                    .filter(source -> source.isWanted(settings()))
                    .toList();
            List<InputException> faults = new ArrayList<>();
            for (MotifSource source : sources) {
                try {
                    motifs.add(define(source));
                } catch (InputException e) {
                    faults.add(e);
                    if (source.collection().isEmpty() || faults.size() == sources.size()) {
                        throw source.collection().isEmpty() ? e : faults.get(0);
                    }
                }
            }
            if (!faults.isEmpty()) {
                warn(file + ": skipped " + faults.size() + " of " + sources.size() + " targets, such as "
                        + faults.get(0).getMessage());
            }
        }
        return motifs;
    }

    private Motif define(MotifSource source) {
        if (source instanceof Matrix matrix && !matrix.alphabet().sharesCodesWith(alphabet())) {
            throw new InputException(
                    matrix.origin(),
                    "the target " + matrix.id() + " is " + matrix.alphabet() + ", but the " + queries + " are "
                            + alphabet(),
                    "give motifs of one kind, or correct a wrong guess with --alphabet");
        }
        return source.define(this);
    }

    @Override
    public Motif define(Definition definition) {
        MotifClass motifClass;
        try {
            motifClass = context.plugin(MotifClass.class, definition.className());
        } catch (UsageException e) {
            throw definition.error(
                    "'" + definition.className() + "' is not a motif class", "'motifex plugins' lists the classes");
        }
        if (!motifClass.alphabets().contains(alphabet())) {
            throw definition.error(
                    motifClass.name() + " does not apply to the " + queries + "' alphabet, " + alphabet(),
                    "give motifs of one kind, or correct a wrong guess with --alphabet");
        }
        List<Parameter<?>> valid = new ArrayList<>(motifClass.parameters());
        valid.add(Definition.NAME);
        definition.allowOnly(valid);
        return motifClass.define(definition, this);
    }

    @Override
    public Settings settings() {
        return context.settings();
    }

    @Override
    public Weighting weighting() {
        return context.weighting();
    }

    @Override
    public TextFile readText(Path file) {
        return context.readText(file);
    }

    @Override
    public List<MotifSource> readMotifs(Path file) {
        return context.readMotifs(file);
    }

    @Override
    public void warn(String line) {
        context.warn(line);
    }
}
