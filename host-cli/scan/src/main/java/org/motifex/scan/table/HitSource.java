package org.motifex.scan.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.motifex.api.Probability;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.host.internal.count.Totals;
import org.motifex.host.internal.sequence.SequenceSource;

/** Where the ordered hits of a table come from: a plan that searches, or the stored shards of a search. */
public interface HitSource {

    /** The motifs, in the order of the output. Hits refer to these very objects. */
    List<Motif> motifs();

    /** The strands that are searched. */
    List<Strand> strands();

    /** The alphabet of the motifs and the sequences. */
    Alphabet alphabet();

    /** The background, as a summary shows it. */
    String describeBackground();

    /** The columns that the hits have beyond the standard ones. */
    List<ExtraColumn> extraColumns();

    /**
     * The chance at one placement of a match as good as a hit of the motif at a place. It is the hit's p-value, unless
     * that is a pattern's product, which is smaller.
     */
    Probability chance(Hit hit, int motif);

    /** The threads that may share the work on hits. */
    int threads();

    /** A new judge of hits in their whole records. */
    RecordChances recordChances();

    /**
     * Reads the sequences and gives their hits.
     *
     * @param convert applied to each batch of hits, on any thread
     * @param consumer takes what that gives, in order, on the calling thread
     */
    <R> Totals scan(SequenceSource sequences, Function<List<Hit>, R> convert, Consumer<R> consumer);
}
