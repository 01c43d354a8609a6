package org.motifex.api.discovery;

import java.nio.file.Path;
import java.util.List;
import org.motifex.api.InputException;
import org.motifex.api.motif.TextFile;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;

/** What the host tells and does for a discovery method. Safe to use from any thread. */
public interface DiscoveryContext {

    /** The sequences in the order of the input, each a whole record whose codes begin at index 0. */
    List<Chunk> sequences();

    /** The name of each sequence. */
    List<String> names();

    /**
     * The sequences to compare with, in the same form, for a method that {@linkplain DiscoveryMethod#usesControls uses
     * controls}. If there are none, the method compares the sequences with shuffled copies of its own making.
     */
    default List<Chunk> controls() {
        return List.of();
    }

    /** The strands that sites may lie on. */
    List<Strand> strands();

    /** The background, the settings and the threads of the run. */
    SearchContext run();

    /** Reads a text file that an option names, decompressed and decoded. */
    TextFile readText(Path file);

    /** Says how much of the work is done, from 0 to 1. */
    void progress(double fraction);

    /** Shows the user one line, about anything that was passed over or adapted. */
    void warn(String line);

    /**
     * Refuses a job before it starts if it needs more memory than the JVM has left.
     *
     * @param remedy the setting to change, such as "lower --beam"
     * @throws InputException if it does
     */
    void requireMemory(double bytes, String remedy);
}
