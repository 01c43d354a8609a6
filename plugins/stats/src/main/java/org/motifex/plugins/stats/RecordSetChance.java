package org.motifex.plugins.stats;

import java.util.Map;
import org.motifex.api.Probability;
import org.motifex.api.command.ScanTotals;
import org.motifex.api.model.Model;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Answer;
import org.motifex.toolkit.stats.Subject;

/**
 * How likely a motif's hits are in random letters that are laid out as some real records are.
 *
 * @param motif the motif's place in the scan of those records
 * @param scanned the motif as it was scanned, whose background may differ from the subject's
 */
record RecordSetChance(ScanTotals totals, int motif, Subject scanned, Subject subject, Target target) {
    private static final int MOST_LENGTHS = 20;

    /** The answer, given a trial as long as all the records together. */
    Answer<Marked<Significance>> answer(Trial whole) {
        Map<Long, Long> lines = totals.plainLengths();
        if (!lines.isEmpty() && totals.records() == 1) {
            return subject.markedSignificance(target, whole);
        }
        // An option such as --occurrences asks about all the records together.
        boolean together = !subject.search().context().settings().values().isEmpty();
        Answer<Marked<Significance>> typical = typical(whole, together ? 1 : Math.max(1, totals.records()));
        boolean affordable = typical.value().exactness() != Exactness.ESTIMATE && lines.size() <= MOST_LENGTHS;
        return new Answer<>(
                typical.method(),
                lines.isEmpty() || together || !affordable
                        ? scaled(typical.value().value())
                        : lineByLine(typical.value().value(), whole));
    }

    /** Records are independent, so their chances combine exactly, and so do their bounds. */
    private Marked<Significance> lineByLine(Significance typical, Trial whole) {
        Probability expected = Probability.ZERO;
        Probability chance = Probability.ZERO;
        Probability lower = Probability.ZERO;
        Probability upper = Probability.ZERO;
        Exactness exactness = Exactness.EXACT;
        for (Map.Entry<Long, Long> lines : totals.plainLengths().entrySet()) {
            if (lines.getKey() > 0) {
                Marked<Significance> one = subject.markedSignificance(target, whole.withLength(lines.getKey()))
                        .value();
                double count = (double) lines.getValue();
                expected = expected.plus(one.value().expected().times(count));
                chance = either(chance, one.value().atLeastOne().atLeastOnceIn(count));
                lower = either(lower, one.value().lower().atLeastOnceIn(count));
                upper = either(upper, one.value().upper().atLeastOnceIn(count));
                exactness = exactness.and(one.exactness());
            }
        }
        return new Marked<>(
                new Significance(
                        typical.probability(), expected, chance, lower, upper, typical.qualifier(), typical.extras()),
                exactness);
    }

    private static Probability either(Probability one, Probability other) {
        return one.plus(other.times(1 - one.doubleValue())).min(Probability.ONE);
    }

    /** The answer for the shortest line of definite letters that has the mean number of tests of so many records. */
    private Answer<Marked<Significance>> typical(Trial whole, long records) {
        Model model = target.motif().model();
        double tests = (double) totals.tests(motif) / whole.strands().size() / (double) records;
        long low = model.minLength();
        long high = low + whole.length() / records;
        while (low < high && model.placementsPerResidue() > 0) {
            long middle = (low + high) / 2;
            if ((double) model.placements(middle) < tests) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return subject.markedSignificance(target, whole.withLength(high));
    }

    /** The chance in as many typical lines as give the records' expected count. */
    private Marked<Significance> scaled(Significance line) {
        Probability expected = totals.expected(motif);
        if (!expected.isZero()
                && !subject.search()
                        .context()
                        .background()
                        .equals(scanned.search().context().background())) {
            expected = expected.times(Probability.exp(
                    target.probability().log() - scanned.target().probability().log()));
        }
        double lines = line.expected().isZero()
                ? 0
                : Math.exp(expected.log() - line.expected().log());
        Probability most = expected.min(Probability.ONE);
        Probability chance = line.atLeastOne().atLeastOnceIn(lines).min(most);
        return new Marked<>(
                new Significance(
                        line.probability(), expected, chance, Probability.ZERO, most, line.qualifier(), line.extras()),
                Exactness.ESTIMATE);
    }
}
