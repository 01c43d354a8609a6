package org.motifex.host.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.motifex.api.Location;
import org.motifex.api.Settings;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Definition;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.motif.MotifFactory;
import org.motifex.host.internal.motif.MotifFiles;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.Providers;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.sequence.SequenceSet;
import org.motifex.host.internal.sequence.Strands;
import org.motifex.toolkit.MotifSelection;

/** The one place where options become a search, for commands and for Java programs alike. */
record SearchAssembly(
        Arguments arguments,
        PluginCatalog plugins,
        MotifFiles files,
        BackgroundChoice backgrounds,
        Consumer<String> warnings) {
    /** A search that is prepared before its sequences are known expects about a bacterial genome. */
    private static final long UNKNOWN_RESIDUES = 4_000_000;

    /** The motifs in the order in which they were given. */
    List<MotifSource> sources() {
        List<String> ids = arguments.all(SharedOptions.IDS);
        MotifSelection selection = new MotifSelection(ids);
        List<MotifSource> sources = new ArrayList<>();
        for (Arguments.Entry entry : arguments.entries()) {
            if (entry.option().equals(SharedOptions.MOTIF_FILES)) {
                sources.addAll(selection.from(files.read(files.locate((Path) entry.value()))));
            } else if (entry.option().equals(SharedOptions.EXPRESSIONS)) {
                sources.add(Definition.parse(Location.of("-e"), (String) entry.value()));
            } else if (entry.option().equals(JavaValues.MOTIF)) {
                sources.add((MotifSource) entry.value());
            }
        }
        if (!ids.isEmpty()
                && !sources.isEmpty()
                && arguments.all(SharedOptions.MOTIF_FILES).isEmpty()) {
            throw new UsageException("--id selects from motif files; add -m FILE");
        }
        if (!sources.isEmpty() || !arguments.all(SharedOptions.MOTIF_FILES).isEmpty()) {
            selection.checkAllFound();
        }
        files.noteRepeatedIds(sources);
        return sources;
    }

    /**
     * Settles the alphabet, the background and the motifs.
     *
     * @param sequencesFollow whether the search will be given its sequences later
     */
    PreparedSearch assemble(List<MotifSource> sources, Optional<SequenceSet> sequences, boolean sequencesFollow) {
        Settings settings = arguments.settings();
        Providers providers = new Providers(
                named(SharedOptions.ENGINE, PluginKind.ENGINE),
                named(SharedOptions.METHOD, PluginKind.METHOD),
                settings);
        Strands strands = strands();
        Alphabet alphabet = MotifFactory.firstFitting(
                alphabets(sequences), sequences.isPresent(), sources, plugins, files, settings);
        if (sequences.isPresent() && !sources.isEmpty()) {
            warnOfAntisense(alphabet, strands, sources);
        }
        Background background = backgrounds.forSearch(alphabet, strands, sequences);
        Function<Weighting, List<Motif>> weighed =
                weighting -> new MotifFactory(plugins, files, background, weighting, settings).defineAll(sources);

        // A site's cut-off stands in for 1e-4, so unlike a given one it leaves a motif's own cut-off alone.
        boolean given =
                arguments.isGiven(SharedOptions.P_VALUE.name()) || arguments.isGiven(SharedOptions.SCORE.name());
        Cutoff fallback = given ? Cutoff.NONE : cutoff();
        List<Motif> motifs = new ArrayList<>();
        for (Motif defined : weighed.apply(Weightings.of(arguments, files::text))) {
            Motif motif = underPolicy(defined);
            motifs.add(motif.cutoff().isNone() ? motif.withCutoff(fallback) : motif);
        }
        long residues = sequences.map(SequenceSet::expectedResidues).orElse(sequencesFollow ? UNKNOWN_RESIDUES : 0);
        RunContext context = new RunContext(plugins, providers, background, threads(), residues);
        return new PreparedSearch(motifs, given ? cutoff() : Cutoff.NONE, strands, context, weighed, warnings);
    }

    int threads() {
        return arguments.get(SharedOptions.THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }

    /** The strands for a discovery method. One that uses controls is never given both strands of RNA. */
    List<Strand> strandsToDiscover(Alphabet alphabet, String method, boolean controlled) {
        if (!controlled || alphabet != Alphabet.RNA || strands() != Strands.BOTH) {
            warnOfAntisense(alphabet, strands(), List.of());
            return strands().in(alphabet);
        }
        if (arguments.isGiven(SharedOptions.STRAND.name())) {
            warnings.accept(method + " searches RNA on the given strand only; for both strands, add --alphabet dna");
        }
        return List.of(Strand.FORWARD);
    }

    private Strands strands() {
        return arguments.declared().contains(SharedOptions.STRAND)
                ? Strands.of(arguments.all(SharedOptions.STRAND).get(0))
                : Strands.FORWARD;
    }

    /** The alphabets that the run may be in, the likeliest first. */
    private List<Alphabet> alphabets(Optional<SequenceSet> sequences) {
        List<Alphabet> detected =
                sequences.map(SequenceSet::likelyAlphabets).orElse(List.of(Alphabet.DNA, Alphabet.PROTEIN));
        return arguments.get(SharedOptions.ALPHABET).map(List::of).orElse(detected);
    }

    private void warnOfAntisense(Alphabet alphabet, Strands strands, List<MotifSource> sources) {
        boolean rna = alphabet == Alphabet.RNA;
        for (MotifSource source : sources) {
            rna |= source instanceof Matrix matrix && matrix.alphabet() == Alphabet.RNA;
        }
        if (rna
                && alphabet.isNucleotide()
                && strands == Strands.BOTH
                && !arguments.isGiven(SharedOptions.STRAND.name())) {
            warnings.accept("the sequences or motifs are RNA, but both strands are searched, so sites on - are "
                    + "antisense; give --strand + for the sense strand alone");
        }
    }

    private Motif underPolicy(Motif motif) {
        Ambiguity policy = arguments.get(SharedOptions.AMBIGUOUS).orElse(Ambiguity.SKIP);
        if (policy == Ambiguity.SKIP) {
            return motif;
        }
        return motif.withModel(motif.model()
                .under(
                        policy,
                        own -> warnings.accept(
                                "--ambiguous does not apply to " + (own.equals(motif.model()) ? "" : "a part of ")
                                        + motif.id() + ", whose class has its own rule")));
    }

    private Cutoff cutoff() {
        Optional<Double> pValue = arguments.get(SharedOptions.P_VALUE);
        Optional<Double> score = arguments.get(SharedOptions.SCORE);
        if (pValue.isPresent() && score.isPresent()) {
            throw new UsageException("-p and --score are both given; choose one");
        }
        if (score.isPresent()) {
            return Cutoff.score(Score.atLeast(score.get()));
        }
        return pValue.isPresent() ? Cutoff.pValue(pValue.get()) : Cutoff.NONE;
    }

    private Optional<String> named(Option<String> option, PluginKind<?> kind) {
        return arguments
                .get(option)
                .filter(name -> !name.equals("auto"))
                .map(name -> plugins.chosen(kind, name).name());
    }
}
