package org.motifex.host.internal.motif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** Makes motifs for one background and weighting, through the installed motif classes. */
public record MotifFactory(
        PluginCatalog plugins,
        MotifFiles files,
        Background background,
        Weighting weighting,
        Settings settings,
        boolean isAlphabetOpen,
        Consumer<String> warnings)
        implements MotifContext {

    /** A factory for a run whose alphabet is settled. */
    public MotifFactory(
            PluginCatalog plugins, MotifFiles files, Background background, Weighting weighting, Settings settings) {
        this(plugins, files, background, weighting, settings, false, files::noteOnce);
    }

    /**
     * The first of the candidate alphabets that all the motifs fit. If they fit none, it is the first candidate, in
     * which making them will say what is wrong.
     */
    public static Alphabet firstFitting(
            List<Alphabet> candidates,
            boolean hasSequences,
            List<MotifSource> sources,
            PluginCatalog plugins,
            MotifFiles files,
            Settings settings) {
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        Alphabet best = candidates.get(0);
        long fewestMisfits = Long.MAX_VALUE;
        for (Alphabet candidate : candidates) {
            MotifFactory trial = new MotifFactory(
                    plugins,
                    files,
                    Background.uniform(candidate),
                    Weighting.DEFAULT,
                    settings,
                    !hasSequences,
                    line -> {});
            long misfits = sources.stream().mapToLong(trial::misfit).sum();
            if (misfits < fewestMisfits) {
                best = candidate;
                fewestMisfits = misfits;
            }
            if (misfits == 0) {
                break;
            }
        }
        return best;
    }

    /** 0 if a motif fits; 2 if its class is not for this alphabet at all; 1 if it is wrong in any other way. */
    private int misfit(MotifSource source) {
        try {
            source.define(this);
            return 0;
        } catch (InputException e) {
            return source instanceof Definition definition && !applies(classOf(definition)) ? 2 : 1;
        }
    }

    /** Makes each motif that is wanted, in order. */
    public List<Motif> defineAll(List<MotifSource> sources) {
        List<MotifSource> wanted =
                sources.stream().filter(source -> source.isWanted(settings)).toList();
        if (wanted.size() < sources.size()) {
            files.note((sources.size() - wanted.size()) + " of " + sources.size()
                    + " motifs are left out, as an option asks");
        }
        List<Motif> motifs = new ArrayList<>();
        Map<String, List<InputException>> faults = new LinkedHashMap<>();
        for (MotifSource source : wanted) {
            try {
                motifs.add(source.define(this));
            } catch (InputException e) {
                faults.computeIfAbsent(source.collection().orElseThrow(() -> e), file -> new ArrayList<>())
                        .add(e);
            }
        }
        faults.forEach((file, skipped) -> {
            long entries = wanted.stream()
                    .filter(source -> source.collection().equals(Optional.of(file)))
                    .count();
            if (skipped.size() == entries) {
                throw skipped.get(0);
            }
            warn(file + ": skipped " + skipped.size() + " of " + entries
                    + " entries that cannot be searched for, such as "
                    + skipped.get(0).getMessage());
        });
        return List.copyOf(motifs);
    }

    @Override
    public void warn(String line) {
        warnings.accept(line);
    }

    @Override
    public Motif define(Definition definition) {
        return defineIn(this, definition);
    }

    @Override
    public Motif define(Definition definition, Path folder) {
        return defineIn(new FolderContext(this, folder), definition);
    }

    private Motif defineIn(MotifContext context, Definition definition) {
        Installed<MotifClass> installed = classOf(definition);
        if (!applies(installed)) {
            throw definition.error(
                    installed.name() + " does not apply to " + alphabet(),
                    "give motifs and sequences of one kind, or correct a wrong guess with --alphabet");
        }
        return installed.call(motifClass -> {
            List<Parameter<?>> valid = new ArrayList<>(motifClass.parameters());
            valid.add(Definition.NAME);
            definition.allowOnly(valid);
            return motifClass.define(definition, context);
        });
    }

    private Installed<MotifClass> classOf(Definition definition) {
        return plugins.find(PluginKind.MOTIF_CLASS, definition.className())
                .orElseThrow(() -> definition.error(
                        plugins.absence(PluginKind.MOTIF_CLASS, definition.className()), classRemedy(definition)));
    }

    /** A motif with no class before it reads as the name of one. */
    private String classRemedy(Definition definition) {
        String choices = plugins.choices(PluginKind.MOTIF_CLASS);
        return definition.body().isEmpty() || !definition.className().matches("[a-z-]+")
                ? "put the class first" + firstTaking(definition) + "; " + choices
                : choices;
    }

    private String firstTaking(Definition bare) {
        for (Installed<MotifClass> installed : plugins.all(PluginKind.MOTIF_CLASS)) {
            String text = installed.name() + " " + bare.className();
            try {
                define(Definition.parse(bare.origin(), text));
                return ", as in '" + text + "'";
            } catch (InputException e) {
                // The next class may take it.
            }
        }
        return "";
    }

    private boolean applies(Installed<MotifClass> installed) {
        return installed.call(MotifClass::alphabets).contains(alphabet());
    }

    @Override
    public TextFile readText(Path file) {
        return files.text(file);
    }

    @Override
    public List<MotifSource> readMotifs(Path file) {
        return files.read(files.locate(file));
    }
}
