package org.motifex.plugins.fuzzy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitAnnotation;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.model.Footprint;
import org.motifex.api.model.Model;
import org.motifex.api.model.Score;
import org.motifex.api.model.SelfMatching;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;

/**
 * A word that matches with edits. Each end in the sequence is a placement, and scores the word's length less the
 * fewest edits of an alignment that ends there. Its own matcher aligns at every end, and is the reference.
 */
final class FuzzyWord implements SelfMatching, HitAnnotation {
    private static final List<ExtraColumn> COLUMNS = List.of(new ExtraColumn("cigar", false));

    private final Alphabet alphabet;

    /** For each position, the codes that match it: bit i is code i. */
    private final int[] accepted;

    private final Limits limits;
    private final boolean allEnds;

    private FuzzyWord(Alphabet alphabet, int[] accepted, Limits limits, boolean allEnds) {
        this.alphabet = alphabet;
        this.accepted = accepted;
        this.limits = limits;
        this.allEnds = allEnds;
    }

    /** A word of more letters than it may have edits. */
    static FuzzyWord of(Alphabet alphabet, byte[] letters, Limits limits, boolean allEnds) {
        int[] accepted = new int[letters.length];
        for (int position = 0; position < letters.length; position++) {
            for (int code = 0; code < alphabet.separator(); code++) {
                accepted[position] |= alphabet.covers(letters[position], code) ? 1 << code : 0;
            }
        }
        return new FuzzyWord(alphabet, accepted, limits, allEnds);
    }

    int length() {
        return accepted.length;
    }

    Limits limits() {
        return limits;
    }

    boolean allEnds() {
        return allEnds;
    }

    /** 0 if a code matches a position, and otherwise 1. */
    int cost(int position, int code) {
        return ~accepted[position] >>> code & 1;
    }

    /** The only code that matches a position, if that is one definite letter; otherwise {@link Alphabet#NO_CODE}. */
    int onlyLetter(int position) {
        int code = Integer.numberOfTrailingZeros(accepted[position]);
        return accepted[position] == 1 << code && code < alphabet.size() ? code : Alphabet.NO_CODE;
    }

    int score(int edits) {
        return (length() - edits) * Score.ONE;
    }

    /** The word whose hits are those of this one that reach a score, if any can. */
    Optional<FuzzyWord> reaching(int minScore) {
        int edits = length() + Math.floorDiv(-minScore, Score.ONE);
        return edits < 0
                ? Optional.empty()
                : Optional.of(new FuzzyWord(alphabet, accepted, limits.atMost(edits), allEnds));
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int minLength() {
        return length() - limits.deletions();
    }

    int maxLength() {
        return length() + limits.insertions();
    }

    /** A local minimum also depends on the next end, and on as many earlier ends as the word has letters. */
    @Override
    public int reach() {
        return allEnds ? maxLength() : maxLength() + limits.deletions() + 1;
    }

    @Override
    public Footprint footprint(Footprint.Search search) {
        if (Arrays.stream(accepted).anyMatch(codes -> (codes & search.ambiguousCodes()) != 0)) {
            return SelfMatching.super.footprint(search);
        }
        // Each ambiguous residue costs an edit.
        double[] shares = new double[limits.edits() + 2];
        Arrays.fill(shares, 0, limits.edits() + 1, 1);
        BitSet all = new BitSet();
        all.set(0, minLength());
        return Footprint.window(minLength(), all, shares).weighedAs(Footprint.solid(minLength()));
    }

    @Override
    public Model under(Ambiguity policy, Consumer<Model> unchanged) {
        if (policy == Ambiguity.MEAN) {
            unchanged.accept(this);
        }
        if (policy != Ambiguity.ANY) {
            return this;
        }
        int[] wider = accepted.clone();
        for (int position = 0; position < wider.length; position++) {
            for (int code = alphabet.size(); code < alphabet.separator(); code++) {
                wider[position] |= (alphabet.members(code) & accepted[position]) != 0 ? 1 << code : 0;
            }
        }
        return new FuzzyWord(alphabet, wider, limits, allEnds);
    }

    @Override
    public Optional<double[][]> frequencies() {
        double[][] weights = new double[length()][alphabet.size()];
        for (int position = 0; position < length(); position++) {
            int definite = accepted[position] & alphabet.members(alphabet.wildcard());
            Arrays.setAll(weights[position], code -> definite == 0 ? 1 : definite >>> code & 1);
        }
        return Optional.of(weights);
    }

    @Override
    public void match(Chunk chunk, int minScore, Matches matches) {
        reaching(minScore).map(Verifier::new).ifPresent(verifier -> {
            for (int end = chunk.from() + 1; end <= Math.min(chunk.end(), chunk.to() + maxLength()); end++) {
                verifier.report(chunk, end, matches);
            }
        });
    }

    @Override
    public List<ExtraColumn> columns() {
        return COLUMNS;
    }

    @Override
    public List<String> values(Hit hit) {
        return List.of(cigar(alphabet.encode(hit.match())));
    }

    /** The alignment of a site, with the word as the reference. */
    String cigar(byte[] site) {
        String steps = new Band(this, Lanes.byGaps(limits)).align(site, 0, site.length);
        StringBuilder cigar = new StringBuilder();
        int from = 0;
        for (int to = 1; to <= steps.length(); to++) {
            if (to == steps.length() || steps.charAt(to) != steps.charAt(from)) {
                cigar.append(to - from).append(steps.charAt(from));
                from = to;
            }
        }
        return cigar.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FuzzyWord that
                && alphabet == that.alphabet
                && allEnds == that.allEnds
                && limits.equals(that.limits)
                && Arrays.equals(accepted, that.accepted);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(accepted) + limits.hashCode();
    }
}
