package org.motifex.toolkit.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.RecordSink;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.UsageException;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.markov.WordCounts;

/** The motifs, compositions and lengths that a question is to be answered for. */
public final class Study {
    private final CommandContext context;
    private final MotifSearch search;
    private final MotifSearch quietSearch;
    private final Sampling sampling;

    /** The one record that this study is of, if it is not of all the run's sequences. */
    private final Optional<Sequences> record;

    /**
     * One motif under one composition.
     *
     * @param motif its place among the motifs
     * @param composition what the user called the composition; empty for the run's background
     */
    public record Case(int motif, Subject subject, String composition) {}

    private Study(CommandContext context, MotifSearch quietSearch, Sampling sampling, Optional<Sequences> record) {
        this.context = context;
        this.search = context.search();
        this.sampling = sampling;
        this.quietSearch = quietSearch;
        this.record = record;
    }

    /** The study that the {@link StudyOptions} of a run ask for. Its background goes into the run's summary. */
    public static Study of(CommandContext context) {
        MotifSearch search = context.search();
        Alphabet alphabet = search.context().alphabet();
        List<Chunk> templates = List.of();
        if (context.isOn(StudyOptions.SHUFFLE)) {
            Sequences sequences = context.sequences()
                    .filter(unused -> context.all(StudyOptions.LENGTH).isEmpty())
                    .orElseThrow(() -> new UsageException(
                            "--shuffle takes its lengths from sequence files; give those, and no --length"));
            templates = LoadedSequences.of(sequences.rereadable(), alphabet).residues();
        }
        OptionalInt samples =
                context.get(StudyOptions.SAMPLES).map(OptionalInt::of).orElse(OptionalInt.empty());
        long seed = context.get(StudyOptions.SEED).orElse(Sampling.DEFAULT.seed());
        context.results().summarise("background  " + search.context().background());
        return new Study(
                context,
                search.with(search.motifs(), search.cutoff()),
                new Sampling(seed, samples, templates),
                Optional.empty());
    }

    /** Hands over the name of each record, with a study of it alone under its own composition (Staden 1989). */
    public void forEachRecord(BiConsumer<String, Study> action) {
        LoadedSequences.forEach(
                sequences().orElseThrow(),
                search.context().alphabet(),
                (one, residues) -> action.accept(
                        one.name(),
                        new Study(context, quietSearch, sampling, Optional.of(LoadedSequences.of(one, residues)))));
    }

    /** The run's search. */
    public MotifSearch search() {
        return search;
    }

    /** The same search with no warnings about its hits, for a scan that only counts them. */
    public MotifSearch quietSearch() {
        return quietSearch;
    }

    /** Real sequences to compare with, if any were given. */
    public Optional<Sequences> sequences() {
        return record.or(context::sequences);
    }

    /** The lengths that were asked for. */
    public List<Long> lengths() {
        return context.all(StudyOptions.LENGTH);
    }

    /** The compositions that were asked for, as the user named them. */
    public List<String> compositions() {
        return context.all(StudyOptions.COMPOSITION);
    }

    /** Whether the random sequences are shuffles of the real ones. */
    public boolean isShuffled() {
        return context.isOn(StudyOptions.SHUFFLE);
    }

    /** The motif at a place, under the run's own background. */
    public Subject subject(int motif) {
        return new Subject(search.motifs().get(motif), search);
    }

    /** Each motif under each composition. */
    public List<Case> cases() {
        if (record.isPresent()) {
            MotifSearch own = search.under(
                    WordCounts.of(record.get(), search.context().alphabet(), 0).chain(0, false));
            String name = own.context().background().toString();
            return IntStream.range(0, search.motifs().size())
                    .mapToObj(
                            motif -> new Case(motif, new Subject(search.motifs().get(motif), own), name))
                    .toList();
        }
        List<String> names = compositions();
        List<MotifSearch> others = names.stream()
                .map(name ->
                        search.under(context.background(name, search.context().alphabet())))
                .toList();
        List<Case> cases = new ArrayList<>();
        for (int motif = 0; motif < search.motifs().size(); motif++) {
            if (others.isEmpty()) {
                cases.add(new Case(motif, subject(motif), ""));
            }
            for (int index = 0; index < others.size(); index++) {
                cases.add(
                        new Case(motif, new Subject(search.motifs().get(motif), others.get(index)), names.get(index)));
            }
        }
        return cases;
    }

    /** A trial for each length that was asked for, or else for the length that the sequences suggest. */
    public List<Trial> trials(OptionalLong suggested) {
        if (lengths().isEmpty() && suggested.isEmpty()) {
            throw new UsageException("no length is given; add --length L, or sequence files");
        }
        List<Long> lengths = lengths().isEmpty() ? List.of(suggested.getAsLong()) : lengths();
        return lengths.stream()
                .map(length -> new Trial(length, search.strands(), sampling))
                .toList();
    }

    /** A trial for each length that was asked for, or else for all the sequences together. */
    public List<Trial> trials() {
        return trials(sequences().filter(unused -> lengths().isEmpty()).stream()
                .mapToLong(given -> given.rereadable().stream(search.context().alphabet(), RecordSink.DISCARD))
                .findAny());
    }

    /** The hits in the sequences at the run's cut-off. */
    public Optional<Observations> observe(ObjIntConsumer<Hit> listener) {
        return sequences().map(given -> Observations.of(quietSearch(), given, listener));
    }

    /** The score of every window in the sequences. */
    public Optional<Observations> observeAll() {
        List<Motif> unrestricted = search.motifs().stream()
                .map(motif -> motif.withCutoff(Cutoff.NONE))
                .toList();
        MotifSearch everything = search.with(unrestricted, Cutoff.pValue(1)).withAutomaticMethod();
        return sequences().map(given -> Observations.of(everything, given.rereadable(), (hit, motif) -> {}));
    }
}
