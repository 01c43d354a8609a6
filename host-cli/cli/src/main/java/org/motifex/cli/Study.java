package org.motifex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ObjIntConsumer;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.RecordSink;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.stats.Observations;
import org.motifex.host.internal.stats.Subject;

/**
 * The motifs, compositions and lengths that a question is to be answered for.
 *
 * @param sequences real sequences to compare with, if any were given
 */
record Study(
        SearchOptions.Setup setup,
        TrialOptions options,
        Sampling sampling,
        Optional<SequenceFiles> sequences,
        Invocation invocation) {

    /**
     * One motif under one composition.
     *
     * @param motif its place among the motifs
     * @param composition what the user called the composition; empty for the run's background
     */
    record Case(int motif, Subject subject, String composition) {}

    static Study of(
            SearchOptions search, TrialOptions options, Optional<SequenceFiles> sequences, Invocation invocation) {
        SearchOptions.Setup setup = search.setUp(invocation, sequences);
        Sampling sampling = options.sampling(sequences, setup.context().alphabet(), invocation);
        return new Study(setup, options, sampling, sequences, invocation);
    }

    /** The motif at a place, under the run's own background. */
    Subject subject(int motif) {
        return new Subject(setup.motifs().get(motif), setup.cutoff(), setup.context());
    }

    /** Each motif under each composition. */
    List<Case> cases() {
        List<Background> compositions = options.compositions.stream()
                .map(choice -> BackgroundOptions.parse(choice, setup.context().alphabet(), sequences, invocation))
                .map(setup.strands()::adapt)
                .toList();
        List<Case> cases = new ArrayList<>();
        for (int motif = 0; motif < setup.motifs().size(); motif++) {
            Subject subject = subject(motif);
            if (compositions.isEmpty()) {
                cases.add(new Case(motif, subject, ""));
            }
            for (int index = 0; index < compositions.size(); index++) {
                cases.add(new Case(motif, subject.under(compositions.get(index)), options.compositions.get(index)));
            }
        }
        return cases;
    }

    /** A trial for each length that was asked for, or else for the length that the sequences suggest. */
    List<Trial> trials(OptionalLong suggested) {
        if (options.lengths.isEmpty() && suggested.isEmpty()) {
            throw invocation.badUsage("no length is given; add --length L, or sequence files");
        }
        List<Long> lengths = options.lengths.isEmpty() ? List.of(suggested.getAsLong()) : options.lengths;
        List<Strand> strands = setup.strands().in(setup.context().alphabet());
        return lengths.stream()
                .map(length -> new Trial(length, strands, sampling))
                .toList();
    }

    /** A trial for each length that was asked for, or else for all the sequences together. */
    List<Trial> trials() {
        return trials(sequences.filter(unused -> options.lengths.isEmpty()).stream()
                .mapToLong(files -> files.rereadable()
                        .read(setup.context().alphabet(), RecordSink.DISCARD)
                        .residues())
                .findAny());
    }

    /** The hits in the sequences at the run's cut-off. */
    Optional<Observations> observe(ObjIntConsumer<Hit> listener) {
        return sequences.map(files -> Observations.of(setup.plan(), files, listener));
    }

    /** The score of every window in the sequences. */
    Optional<Observations> observeAll() {
        List<Motif> unrestricted = setup.motifs().stream()
                .map(motif -> motif.withCutoff(Cutoff.NONE))
                .toList();
        return sequences.map(files -> Observations.of(
                ScanPlan.prepare(
                        unrestricted,
                        Cutoff.pValue(1),
                        setup.strands(),
                        setup.context().withAutomaticMethod()),
                files.rereadable(),
                (hit, motif) -> {}));
    }
}
