package org.motifex.testing.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.motifex.api.Plugin;
import org.motifex.api.Probability;
import org.motifex.api.Settings;
import org.motifex.api.model.Dinucleotides;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifClass;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ChunkScanner;
import org.motifex.api.search.Query;
import org.motifex.api.search.Sampling;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Significance;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/** The promises of a {@link SignificanceMethod}, held against chances that come from listing every sequence. */
record MethodChecks(SignificanceMethod plugin, List<String> files, List<Plugin> plugins) {
    private static final int LENGTH = 6;
    private static final int MOST_REACH = 100;

    /** Estimates promise no precision. This is loose enough for any that is of use. */
    private static final double ESTIMATE_SLACK = 0.15;

    private record Case(Query query, ReferenceContext context, Target target, AllSequences words) {
        Trial trial() {
            int least = query.model().minLength();
            Sampling sampling = new Sampling(1, OptionalInt.of(400), List.of());
            return new Trial(least <= LENGTH ? LENGTH : least + 1, List.of(Strand.FORWARD), sampling);
        }

        AllSequences truth() {
            return new AllSequences(context.scanner(List.of(query), 0), context.background(), (int) trial().length());
        }

        @Override
        public String toString() {
            return query.model().getClass().getSimpleName() + " at order "
                    + context.background().order();
        }
    }

    List<Check> checks() {
        return List.of(
                new Check(
                        "score-distribution",
                        () -> eachAnswer(this::distribution, (given, answer) -> {
                            // The p-value of a pattern is a product, and by definition no tail of its distribution.
                            if (!given.query().model().isScoredByPValue()) {
                                agrees(given, given.words(), answer);
                            }
                        })),
                new Check("significance", () -> eachAnswer(this::significance, this::bracketsTheTruth)),
                new Check(
                        "best-score",
                        () -> eachAnswer(
                                given -> plugin.bestScore(given.target(), given.trial(), given.context()),
                                (given, answer) -> agrees(given, given.truth(), answer))),
                new Check("repeatable", this::repeatsItself),
                new Check("thread-count", () -> {
                    Case given = cases().get(0);
                    Case threaded = new Case(given.query(), given.context().onThreads(), given.target(), given.words());
                    Expect.equal(
                            answers(given, true),
                            answers(threaded, true),
                            given + ": the answer depends on the threads");
                }));
    }

    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (int order = 0; order <= 1; order++) {
            ReferenceContext context = ReferenceContext.of(new Inputs().background(Alphabet.DNA, order), plugins);
            for (Query query : Stream.concat(new Models(Alphabet.DNA).small().stream(), ownModels(context))
                    .toList()) {
                if (plugin.takes(query.model(), context.background())) {
                    AllSequences words = atOneStart(query.model(), context);
                    Motif motif = new Motif("m", "m", query.model(), Cutoff.score(query.minScore()));
                    // A sample is too coarse for a method to build on, so it gets its own answer where it has one.
                    ScoreDistribution scores = words.isSampled()
                            ? plugin.distribution(query.model(), motif.cutoff(), context)
                                    .orElseGet(words::bestScore)
                            : words.bestScore();
                    cases.add(new Case(query, context, new Target(motif, motif.cutoff(), scores), words));
                }
            }
        }
        return Expect.some(cases, "it takes none of the test models, nor that of a motif class's example");
    }

    /** The examples of the motif classes whose models are their own, and have one placement at each start. */
    private Stream<Query> ownModels(ReferenceContext context) {
        return plugins.stream()
                .flatMap(other -> other instanceof MotifClass known
                        ? new MotifClassChecks(known, List.of(), files, plugins).exampleInDna().stream()
                        : Stream.empty())
                .filter(query ->
                        isOwn(query.model()) && context.anyScanner(query).isPresent())
                .filter(query ->
                        query.model().reach() <= MOST_REACH && !query.model().isAnchored())
                .filter(query -> query.model().placementsPerResidue() == 1);
    }

    private static boolean isOwn(Model model) {
        return model instanceof Dinucleotides || !model.getClass().getName().startsWith("org.motifex.api.");
    }

    /** The matches at one start. A model that may read beyond its shortest match is given all that it can reach. */
    private static AllSequences atOneStart(Model model, ReferenceContext context) {
        ChunkScanner all = context.scanner(List.of(new Query(model, -Score.LIMIT)), 0);
        int reach = model.reach();
        return isOwn(model) && reach > model.minLength()
                ? new AllSequences(
                        (chunk, matches) -> all.scan(chunk.starting(reach, reach + 1), matches),
                        context.background(),
                        2 * reach)
                : new AllSequences(all, context.background(), model.minLength());
    }

    /** A distribution that is estimated may take millions of samples, so it is asked for only a few times. */
    private static boolean isCostly(Object answer) {
        return answer instanceof ScoreDistribution scores && scores.accuracy() == Accuracy.ESTIMATE;
    }

    private void repeatsItself() {
        List<Case> cases = cases().stream().limit(2).toList();
        boolean cheap =
                distribution(cases.get(0)).filter(MethodChecks::isCostly).isEmpty();
        Expect.repeatable(cases, given -> answers(given, cheap));
    }

    private <T> void eachAnswer(Function<Case, Optional<T>> question, BiConsumer<Case, T> judge) {
        List<T> answers = new ArrayList<>();
        for (Case given : cases()) {
            if (answers.stream().noneMatch(MethodChecks::isCostly)) {
                question.apply(given).ifPresent(answer -> {
                    judge.accept(given, answer);
                    answers.add(answer);
                });
            }
        }
        Expect.some(answers, "it does not answer this question");
    }

    private Optional<ScoreDistribution> distribution(Case given) {
        return plugin.distribution(given.query().model(), given.target().cutoff(), given.context());
    }

    private Optional<Significance> significance(Case given) {
        return plugin.significance(given.target(), given.trial(), given.context());
    }

    private List<Object> answers(Case given, boolean withDistribution) {
        Function<ScoreDistribution, Probability> tail =
                scores -> scores.atLeast(given.query().minScore());
        return List.of(
                withDistribution ? distribution(given).map(tail) : Optional.empty(),
                significance(given),
                plugin.bestScore(given.target(), given.trial(), given.context()).map(tail));
    }

    private static void agrees(Case given, AllSequences sequences, ScoreDistribution answer) {
        ScoreDistribution truth = sequences.bestScore();
        for (int index = 0; index < truth.size(); index++) {
            int score = truth.score(index);
            double excess =
                    answer.atLeast(score).doubleValue() - truth.tail(index).doubleValue();
            double error = sequences.error(truth.tail(index).doubleValue());
            boolean right =
                    switch (answer.accuracy()) {
                        case EXACT -> Math.abs(excess) <= error;
                        case UPPER_BOUND -> excess >= -error;
                        case ESTIMATE -> Math.abs(excess) <= ESTIMATE_SLACK;
                    };
            Expect.that(
                    right || score < given.query().minScore(),
                    given + ": a score of " + Score.format(score) + " or more has the chance " + truth.tail(index)
                            + ", not " + answer.atLeast(score) + " (" + answer.accuracy() + ")");
        }
    }

    private void bracketsTheTruth(Case given, Significance answer) {
        DeclarationChecks.fit(plugin.columns(Settings.NONE), answer.extras());
        Expect.that(
                Stream.of(answer.probability(), answer.atLeastOne(), answer.upper())
                        .allMatch(chance -> chance.isAtMost(1)),
                given + ": a probability is above 1 in " + answer);
        AllSequences truth = given.truth();
        double chance = truth.bestScore().atLeast(-Score.LIMIT).doubleValue();
        double lower = answer.lower().doubleValue();
        double upper = answer.upper().doubleValue();
        // One confidence interval in twenty misses, but hardly any by half its own width.
        double slack = (upper - lower) / 2 + truth.error(chance);
        Expect.that(
                lower - slack <= chance && chance <= upper + slack,
                given + ": the chance of a hit is " + chance + ", outside " + answer.lower() + " to " + answer.upper());
        if (answer.lower().equals(answer.upper())) {
            Expect.that(
                    Math.abs(answer.atLeastOne().doubleValue() - chance) <= truth.error(chance)
                            && Math.abs(answer.expected().doubleValue() - truth.expectedMatches())
                                    <= truth.errorOfExpectedMatches(),
                    given + ": " + truth.expectedMatches() + " hits are expected, with the chance " + chance
                            + ", unlike " + answer);
        }
    }
}
