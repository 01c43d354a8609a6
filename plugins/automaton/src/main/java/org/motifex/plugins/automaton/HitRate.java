package org.motifex.plugins.automaton;

import java.util.List;
import org.motifex.api.Probability;
import org.motifex.api.model.Model;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.api.sequence.Background;

/**
 * How often a motif has a hit.
 *
 * @param probability the mean chance of a hit at one placement on one strand, far from the ends
 * @param expected the mean number of hits in the sequence of a trial
 * @param accuracy how far that number can be trusted
 */
record HitRate(Probability probability, Probability expected, Accuracy accuracy) {
    /** The rate on this strand and another together. */
    HitRate plus(HitRate other) {
        return new HitRate(
                probability,
                expected.plus(other.expected),
                accuracy.compareTo(other.accuracy) > 0 ? accuracy : other.accuracy);
    }

    /** The rate if the target's own chance holds at every placement. */
    static HitRate of(Target target, Trial trial) {
        Probability probability = target.probability();
        return new HitRate(
                probability,
                probability.times(trial.placements(target.motif().model())),
                target.distribution().accuracy());
    }

    /** The rate from the chance of each placement itself, which is right however its parts overlap. */
    static HitRate of(
            List<Placement> placements, Model model, Trial trial, Background background, Allowance allowance) {
        Expectation expectation = new Expectation(background, allowance);
        Probability perResidue = Probability.ZERO;
        Probability perStrand = Probability.ZERO;
        for (Placement placement : placements) {
            perResidue = perResidue.plus(expectation.inside(placement).times(1.0 / placement.step()));
            perStrand = perStrand.plus(expectation.in(trial.length(), placement));
        }
        // Where both strands are searched, the background is the same on both.
        Probability expected = perStrand.times(trial.strands().size());
        double tried = model.placementsPerResidue();
        return new HitRate(
                tried > 0 ? perResidue.times(1 / tried).min(Probability.ONE) : Probability.ZERO,
                expected,
                Accuracy.EXACT);
    }
}
