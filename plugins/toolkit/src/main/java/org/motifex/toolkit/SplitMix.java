package org.motifex.toolkit;

import java.util.random.RandomGenerator;

/** SplitMix64 (Steele, Lea and Flood 2014), spelled out because no JDK promises the stream of its own version. */
public final class SplitMix implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public SplitMix(long seed) {
        state = seed;
    }

    /** A generator seeded with the number that this one would give at an index. This one does not advance. */
    public SplitMix child(long index) {
        return new SplitMix(new SplitMix(state + index * GOLDEN_GAMMA).nextLong());
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }
}
