package org.motifex.api.search;

import java.util.function.LongFunction;
import org.motifex.api.Probability;

/** The mean number of hits that a scan reports on one strand of random sequence, as a function of its length. */
public interface ExpectedHits {
    /** The number in a linear record of so many definite letters. It is asked for many lengths, so it must be cheap. */
    Probability in(long length);

    /** How far the numbers can be trusted. */
    Accuracy accuracy();

    /** The numbers that a function gives. */
    static ExpectedHits of(LongFunction<Probability> byLength, Accuracy accuracy) {
        return new ExpectedHits() {
            @Override
            public Probability in(long length) {
                return byLength.apply(length);
            }

            @Override
            public Accuracy accuracy() {
                return accuracy;
            }
        };
    }
}
