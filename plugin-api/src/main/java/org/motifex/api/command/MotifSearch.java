package org.motifex.api.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.hit.Hit;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.SearchContext;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;

/** Motifs with their cut-off, strands and background, ready to be found or judged. Safe to use from any thread. */
public interface MotifSearch {
    /** The motifs, in the order in which they were given. */
    List<Motif> motifs();

    /** The run's own cut-off, or {@link Cutoff#NONE}. */
    Cutoff cutoff();

    /** The strands that are searched. */
    List<Strand> strands();

    /** The background as those strands read it, the threads, and the engines and methods. */
    SearchContext context();

    /**
     * The motifs with their cut-offs settled. The first call prepares the scan, and warns of motifs that find nothing.
     */
    List<Target> targets();

    /** The columns of {@link Hit#extras}. */
    List<ExtraColumn> hitColumns();

    /**
     * Scans on the run's threads.
     *
     * @param filter puts a sink in front of the search, which may watch records or leave some out, on another thread
     * @param hits takes each hit, in order and on this thread, with its motif's place among the {@link #motifs}
     */
    ScanTotals scan(Sequences sequences, UnaryOperator<RecordSink> filter, ObjIntConsumer<Hit> hits);

    /** The same search for other motifs under another cut-off. */
    MotifSearch with(List<Motif> motifs, Cutoff cutoff);

    /** The same motifs and weights under another background, which is given for the forward strand. */
    MotifSearch under(Background background);

    /** The same search with each question left to the most exact method, whichever the user named. */
    MotifSearch withAutomaticMethod();

    /** The motifs made again with another weighting. */
    List<Motif> reweighed(Weighting weighting);

    /**
     * Puts a question about a motif to the method that the user named, or else to each in the order of priority.
     *
     * @return the first answer
     * @throws org.motifex.api.InputException if none answers
     */
    <T> T ask(Motif motif, Function<SignificanceMethod, Optional<T>> question);
}
