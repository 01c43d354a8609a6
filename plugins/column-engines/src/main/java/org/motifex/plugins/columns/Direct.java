package org.motifex.plugins.columns;

import java.util.List;
import org.motifex.api.sequence.Alphabet;

/** The kernels that take one profile at a time, so that their time is a sum over the profiles. */
enum Direct {
    SIEVE,
    LANES,
    VECTOR;

    /** About the least time for each residue that any of them takes, in nanoseconds. */
    static final double LEAST_COST = 0.15;

    /** The estimated time for each residue, in nanoseconds. */
    double cost(Penalties penalties) {
        return switch (this) {
            case SIEVE -> Sieve.cost(penalties);
            case LANES -> LaneKernel.cost(penalties);
            case VECTOR -> VectorKernel.cost(penalties);
        };
    }

    Kernel kernel(List<Penalties> profiles, Alphabet alphabet) {
        return switch (this) {
            case SIEVE -> new Sieve(profiles);
            case LANES -> new LaneKernel(profiles);
            case VECTOR -> new VectorKernel(profiles, alphabet);
        };
    }
}
