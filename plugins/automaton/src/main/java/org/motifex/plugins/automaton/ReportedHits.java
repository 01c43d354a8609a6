package org.motifex.plugins.automaton;

import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.motifex.api.Probability;
import org.motifex.api.model.Expression;
import org.motifex.api.model.Language;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.ExpectedHits;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Background;

/**
 * The mean number of hits that a scan reports for an expression on one strand: exact if the automaton is small, else
 * estimated if hits are frequent, and else bounded from above.
 *
 * @param chance the chance that a match begins at one place
 * @param background the random sequence as it reads along the strand
 */
record ReportedHits(Language language, Probability chance, Background background, SearchContext context) {
    /** Expressions that are rarer than this add little to the total of a scan. */
    private static final double RARE = 1e-6;

    /** What a scan spends on a frequent expression, and on a rare one of DNA. */
    private static final WorkLimit SCAN_LIMIT = new WorkLimit(4_000);

    /** Sampling is tried if it can expect so many matches, nested ones included. */
    private static final int MIN_SAMPLED = 200;

    /** The chains hold plain numbers, in which a smaller chance could underflow. */
    private static final double LEAST_CHANCE = 1e-250;

    /** Whether every start has the same chance of a hit, which is that of a match. */
    static boolean isPlain(Language language) {
        return !language.isAnchored() && hasOneLength(language);
    }

    /** Whether a scan can drop a match of the expression. */
    static boolean dropsNested(Language language) {
        return !language.keepsNested() && !hasOneLength(language);
    }

    private static boolean hasOneLength(Language language) {
        return language.minLength() >= language.expression().maxLength();
    }

    /** The numbers for a scan, which can spare only a moment for each motif. */
    ExpectedHits quickly() {
        if (chance.isAtMost(RARE) && !language.alphabet().isNucleotide()) {
            return bounded(); // libraries of protein patterns are large, and few rare ones have a small automaton
        }
        return exactly(SCAN_LIMIT).or(this::sampled).orElseGet(this::bounded);
    }

    /** The numbers, unless their automaton passes a limit. */
    Optional<ExpectedHits> exactly(WorkLimit limit) {
        if (!dropsNested(language)) {
            return withNested(limit, Accuracy.EXACT);
        }
        // The matches that lie inside no other are the same from either side.
        Translation translation = new LanguageTranslation(language);
        int edges = limit.transitions();
        return calculated(() -> new Reading(translation.forwards(edges), background), false, limit)
                .or(() -> calculated(
                        () -> new Reading(translation.backwards(edges), background.reversed()), false, limit))
                .map(means -> expected(means, Accuracy.EXACT));
    }

    /** An estimate, unless hits are too rare to count. */
    Optional<ExpectedHits> sampled() {
        return isTied() || chance.times(SampledHits.RESIDUES).isAtMost(MIN_SAMPLED)
                ? Optional.empty()
                : SampledHits.of(language, background, context).map(means -> expected(means, Accuracy.ESTIMATE));
    }

    /** An upper bound, which counts nested matches too. */
    ExpectedHits bounded() {
        if (!language.isAnchored()) {
            return atEveryStart(chance);
        }
        if (isTied() && !mentionsEnd(language.expression())) {
            // The chance is that of the only start.
            return ExpectedHits.of(length -> chance.times((double) language.placements(length)), Accuracy.UPPER_BOUND);
        }
        return withNested(WorkLimit.SMALL, Accuracy.UPPER_BOUND)
                .orElseGet(() -> atEveryStart(StartChance.atMost(language, background)));
    }

    private boolean isTied() {
        return language.placementsPerResidue() == 0;
    }

    private static boolean mentionsEnd(Expression part) {
        if (part instanceof Expression.Concatenation concatenation) {
            return concatenation.items().stream().anyMatch(ReportedHits::mentionsEnd);
        }
        if (part instanceof Expression.Alternation alternation) {
            return alternation.options().stream().anyMatch(ReportedHits::mentionsEnd);
        }
        return part instanceof Expression.Repetition repetition
                ? mentionsEnd(repetition.item())
                : part == Expression.Anchor.END;
    }

    private ExpectedHits atEveryStart(Probability most) {
        long longest = isTied() ? language.expression().maxLength() : Long.MAX_VALUE;
        return ExpectedHits.of(
                length -> most.times((double) Math.max(0, Math.min(length, longest) - language.minLength() + 1)),
                Accuracy.UPPER_BOUND);
    }

    private Optional<ExpectedHits> withNested(WorkLimit limit, Accuracy accuracy) {
        LanguageTranslation translation = new LanguageTranslation(language);
        return calculated(() -> new Reading(translation.fromOneStart(limit.transitions()), background), true, limit)
                .map(means -> expected(means, accuracy));
    }

    private Optional<LongToDoubleFunction> calculated(Supplier<Reading> direction, boolean nested, WorkLimit limit) {
        // Each letter of the shortest match takes a state.
        if (chance.isAtMost(LEAST_CHANCE)
                || language.minLength()
                        > limit.transitions() / language.alphabet().size()) {
            return Optional.empty();
        }
        return TooLargeException.unless(() -> {
            Reading reading = direction.get();
            Dfa dfa = new HitAutomaton(reading.nfa(), nested, language.alphabet())
                    .build(limit.transitions() / language.alphabet().size());
            // The contexts of a chain cost far less than the sets of threads that the limit is meant for.
            WorkLimit wider = new WorkLimit(Math.max(5 * WorkLimit.SMALL.transitions(), limit.transitions()));
            HitChain chain = new HitChain(dfa, reading.background(), wider.transitions());
            // A hit depends on no letter beyond the reach on either side of its start.
            return TooLargeException.<LongToDoubleFunction>unless(
                            () -> HitCurve.of(chain, 2L * language.reach(), wider.multiplications() / 4))
                    .orElseGet(() -> new HitSquares(chain, wider.multiplications()));
        });
    }

    private static ExpectedHits expected(LongToDoubleFunction means, Accuracy accuracy) {
        return ExpectedHits.of(length -> Probability.of(means.applyAsDouble(length)), accuracy);
    }
}
