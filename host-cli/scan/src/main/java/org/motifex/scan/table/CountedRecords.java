package org.motifex.scan.table;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.hit.Hit;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.files.ScratchFile;
import org.motifex.host.internal.count.RecordTests;
import org.motifex.host.internal.count.TestCounter;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.scan.ScanPlan;
import org.motifex.host.internal.sequence.SequenceSource;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.MotifIndex;

/**
 * Judges hits by the tests in their records, which wait in a scratch file. Windows are taken as independent, unless a
 * method can be exact: one that the user named, or any for a few short words in records of few different lengths.
 */
final class CountedRecords implements RecordChances {
    private static final int LONGEST_WORD = 32;
    private static final int MOST_UNASKED_QUESTIONS = 1000;
    private static final int MOST_REMEMBERED = 1 << 16;

    private final HitSource source;
    private final ScanPlan plan;
    private final RunContext context;
    private final MotifIndex motifs;
    private final ScratchFile file = new ScratchFile();
    private final Set<Long> lengths = new HashSet<>();
    private final Map<Question, Optional<Probability>> answers = new HashMap<>();
    private final List<Boolean> isWord;
    private final long words;
    private @Nullable DataInputStream input;
    private @Nullable RecordTests record;
    private long index = -1;

    private record Question(int motif, int score, long length) {}

    CountedRecords(SearchedHits source) {
        this.source = source;
        this.plan = source.plan();
        this.context = plan.context();
        this.motifs = new MotifIndex(plan.motifs());
        this.isWord = plan.targets().stream().map(CountedRecords::isWord).toList();
        this.words = Collections.frequency(isWord, true);
    }

    /** Whether a motif is short and all its hits have one score. */
    private static boolean isWord(Target target) {
        ScoreDistribution scores = target.distribution();
        return target.motif().model().reach() <= LONGEST_WORD
                && scores.indexOf(target.minScore().orElse(Score.LIMIT)) == scores.size() - 1;
    }

    @Override
    public SequenceSource watch(SequenceSource sequences) {
        return sequences.watchedBy(new TestCounter(plan.footprints(), plan.strands(), this::keep));
    }

    private void keep(RecordTests tests) {
        if (lengths.size() <= MOST_UNASKED_QUESTIONS) {
            lengths.add(tests.size().length());
        }
        try {
            tests.write(file.output());
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    @Override
    public Marked<Probability> of(Hit hit) {
        int motif = motifs.of(hit);
        Model model = hit.motif().model();
        RecordTests tests = recordOf(hit);
        boolean affordable = isWord.get(motif) && words * lengths.size() <= MOST_UNASKED_QUESTIONS;
        if (tests.isClean()
                && !tests.size().isRoundFor(model)
                && (affordable || context.requestedMethod().isPresent())) {
            if (answers.size() == MOST_REMEMBERED) {
                answers.clear();
            }
            Optional<Probability> exact = answers.computeIfAbsent(
                    new Question(motif, hit.thousandths(), tests.size().length()), this::ask);
            if (exact.isPresent()) {
                return new Marked<>(exact.get(), Exactness.EXACT);
            }
        }
        boolean sampled = plan.targets().get(motif).distribution().accuracy() == Accuracy.ESTIMATE;
        return new Marked<>(
                RecordChances.ifIndependent(
                        source.chance(hit, motif),
                        model,
                        tests.onEachStrand(motif, model),
                        plan.strands().size()),
                sampled || tests.flatters(motif) ? Exactness.ESTIMATE : Exactness.INDEPENDENT_WINDOWS);
    }

    private Optional<Probability> ask(Question question) {
        Target target = plan.targets().get(question.motif());
        return context.exactChance(
                new Target(target.motif(), target.cutoff().and(Cutoff.score(question.score())), target.distribution()),
                new Trial(question.length(), plan.strands(), Sampling.DEFAULT));
    }

    private RecordTests recordOf(Hit hit) {
        try {
            if (input == null) {
                input = file.input();
            }
            for (; record == null || index < hit.sequence().index(); index++) {
                record = RecordTests.read(plan.footprints(), input);
            }
            return record;
        } catch (IOException e) {
            throw ScratchFile.fault(e);
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
