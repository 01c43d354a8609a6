package org.motifex.plugins.automaton;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.motifex.api.Probability;
import org.motifex.api.model.Language;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.sequence.Background;

/**
 * The chance that a non-empty match begins at one place in an endless sequence. It pushes the probability of each set
 * of threads forward letter by letter, so it meets only the sets that one start gives rise to.
 */
final class StartChance {
    private static final int MAX_EDGES = 1 << 21;

    /** Beyond so many sets at once, each thread is followed alone, and a word with two paths counts twice. */
    private static final int MAX_SETS = 1 << 9;

    /** The most cells of probability, one for each set and context, that are held at once. */
    private static final int MAX_CELLS = 1 << 23;

    /** After so many steps of sets, what is still undecided is counted as a match. */
    private static final int MAX_STEPS = 1 << 16;

    /** Likewise after so many states have been visited, which takes about a second. */
    private static final long MAX_WORK = 1 << 24;

    private static final double NEGLIGIBLE = 1e-14;

    private final Stepper stepper;
    private final Background background;
    private final boolean mayEnd;

    /** The chance of each set of threads in each context, divided by 2^exponent. */
    private Map<Threads, double[]> alive = new LinkedHashMap<>();

    private int exponent;
    private Probability matched = Probability.ZERO;
    private boolean exact = true;

    private StartChance(Nfa nfa, Background background, boolean atStart, boolean mayEnd) {
        this.stepper = new Stepper(nfa);
        this.background = background;
        this.mayEnd = mayEnd;
        double[] contexts = masses(alive, stepper.begin(atStart));
        for (int context = 0; context < contexts.length; context++) {
            contexts[context] = background.contextProbability(context);
        }
    }

    /**
     * The chance, as that of score 0, at a place inside the sequence. An expression that cannot match there is judged
     * at the start of the strand, and failing that with the strand ending wherever it asks.
     */
    static ScoreDistribution of(Language language, Background background) {
        try {
            Nfa nfa = new LanguageTranslation(language).fromOneStart(MAX_EDGES);
            StartChance chance = new StartChance(nfa, background, false, false).run();
            if (chance.matched.isZero()) {
                chance = new StartChance(nfa, background, true, false).run();
            }
            if (chance.matched.isZero()) {
                chance = new StartChance(nfa, background, true, true).run();
                chance.exact &= language.minLength() == language.expression().maxLength();
            }
            return distribution(chance.matched, chance.exact);
        } catch (TooLargeException e) {
            return distribution(Probability.ONE, false);
        }
    }

    /** A bound on the chance at every start, for which both anchors hold wherever they can. */
    static Probability atMost(Language language, Background background) {
        return TooLargeException.unless(() -> new LanguageTranslation(language).fromOneStart(MAX_EDGES))
                .map(nfa -> new StartChance(nfa, background, true, true)
                        .run()
                        .matched
                        .min(Probability.ONE))
                .orElse(Probability.ONE);
    }

    private static ScoreDistribution distribution(Probability chance, boolean exact) {
        return new ScoreDistribution(
                new int[chance.isZero() ? 0 : 1],
                index -> chance.min(Probability.ONE),
                exact ? Accuracy.EXACT : Accuracy.UPPER_BOUND);
    }

    private StartChance run() {
        Probability bound = Probability.ONE;
        for (long steps = 0;
                steps < MAX_STEPS && stepper.work() < MAX_WORK && alive.size() <= MAX_CELLS / background.contexts(); ) {
            steps += alive.size();
            Probability undecided = advance();
            if (undecided.compareTo(matched.times(NEGLIGIBLE)) <= 0) {
                return this;
            }
            bound = bound.min(matched.plus(undecided));
            if (alive.size() > MAX_SETS) {
                separateThreads();
            }
        }
        matched = bound;
        exact = false;
        return this;
    }

    /** Reads one letter and returns the chance that is still undecided. */
    private Probability advance() {
        Map<Threads, double[]> next = new LinkedHashMap<>();
        double accepted = 0;
        double undecided = 0;
        for (Map.Entry<Threads, double[]> entry : alive.entrySet()) {
            for (int letters : stepper.letterClasses(entry.getKey())) {
                Threads after = stepper.step(entry.getKey(), Threads.NONE, Integer.numberOfTrailingZeros(letters));
                if ((mayEnd ? stepper.matchesAtEnd(after) : stepper.matches(after)) > 0) {
                    accepted += flow(entry.getValue(), letters, new double[background.contexts()]);
                } else {
                    undecided += flow(entry.getValue(), letters, masses(next, after));
                }
            }
        }
        alive = next;
        matched = matched.plus(Probability.scaled(accepted, exponent));
        Probability rest = Probability.scaled(undecided, exponent);
        if (undecided > 0 && Math.abs(Math.getExponent(undecided)) > 100) {
            rescale(Math.getExponent(undecided));
        }
        return rest;
    }

    private double flow(double[] from, int letters, double[] to) {
        double total = 0;
        for (int context = 0; context < from.length; context++) {
            for (int rest = from[context] > 0 ? letters : 0; rest != 0; rest &= rest - 1) {
                int code = Integer.numberOfTrailingZeros(rest);
                double mass = from[context] * background.transition(context, code);
                to[background.nextContext(context, code)] += mass;
                total += mass;
            }
        }
        return total;
    }

    private void rescale(int shift) {
        exponent += shift;
        for (double[] masses : alive.values()) {
            Arrays.setAll(masses, context -> Math.scalb(masses[context], -shift));
        }
    }

    private void separateThreads() {
        Map<Threads, double[]> single = new LinkedHashMap<>();
        alive.forEach((threads, masses) -> {
            exact &= threads.size() <= 1;
            for (int i = 0; i < threads.size(); i++) {
                double[] sum = masses(single, new Threads(threads.state(i)));
                Arrays.setAll(sum, context -> sum[context] + masses[context]);
            }
        });
        alive = single;
    }

    private double[] masses(Map<Threads, double[]> sets, Threads threads) {
        return sets.computeIfAbsent(threads, absent -> new double[background.contexts()]);
    }
}
