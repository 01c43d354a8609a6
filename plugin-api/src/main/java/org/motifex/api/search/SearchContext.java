package org.motifex.api.search;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.motifex.api.Settings;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** What the host tells an engine or a significance method about the run. Safe to use from any thread. */
public interface SearchContext {

    /** The alphabet of the run. */
    default Alphabet alphabet() {
        return background().alphabet();
    }

    /** The background of the run. */
    Background background();

    /** The values of the plugins' options. */
    Settings settings();

    /** The name of the significance method that the user asked for, unless the choice was left to the host. */
    default Optional<String> requestedMethod() {
        return Optional.empty();
    }

    /** A rough guess at how many residues will be scanned, so that set-up can be kept in proportion. */
    long expectedResidues();

    /**
     * Computes {@code task(0)} to {@code task(count - 1)} on the threads that the run may use, and returns the results
     * in that order. If tasks fail, the exception of the first of them is thrown.
     */
    <T> List<T> inParallel(int count, IntFunction<T> task);

    /**
     * Prepares queries of any models, each with the engine that suits it: for a model that is built of others.
     *
     * @param residues a rough guess at how many residues this scanner will see
     */
    ChunkScanner scanner(List<Query> queries, long residues);

    /**
     * Settles a motif's cut-off and p-values with the method that suits it.
     *
     * @param requested a further condition, or {@link Cutoff#NONE}
     */
    Target calibrate(Motif motif, Cutoff requested);

    /**
     * The hits of a calibrated target, with the chances that they have under {@link #background}. That is the target
     * itself, unless a search is being judged in sequence of another composition than it was set up for. Then {@link
     * #calibrate} still gives the search's cut-offs and p-values, and only this says how often its scores occur.
     */
    default Target reweigh(Target calibrated) {
        return calibrated;
    }

    /** The first answer of the run's methods to {@link SignificanceMethod#expectedHits}, if any has one. */
    default Optional<ExpectedHits> expectedHits(Target target) {
        return Optional.empty();
    }
}
