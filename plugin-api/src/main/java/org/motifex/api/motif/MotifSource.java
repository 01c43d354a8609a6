package org.motifex.api.motif;

import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Settings;

/** A motif as a file holds it. It becomes a {@link Motif} once the run's alphabet and background are known. */
public interface MotifSource {

    /** The accession. */
    String id();

    /** The name for people; the ID again if there is no other. */
    String name();

    /**
     * Makes the motif.
     *
     * @throws InputException if it is wrong or does not fit the context's alphabet
     */
    Motif define(MotifContext context);

    /**
     * Whether the run wants this motif, given the options of the format that read it. The host counts those left out.
     */
    default boolean isWanted(Settings settings) {
        return true;
    }

    /**
     * What the reader chose where the file left a choice, as words that follow the motif's ID: "is taken as weights".
     * The summary of a run says so, once for all motifs with the same words.
     */
    default Optional<String> interpretation() {
        return Optional.empty();
    }

    /** Whether the {@link #interpretation} may well not be what the user meant, so that it draws a warning instead. */
    default boolean isDoubtful() {
        return false;
    }

    /**
     * The name of the file, if this is one of its many independent entries. The host then skips the entry if it cannot
     * be made, and counts such entries in one warning. The run stops only if none of the file's can be made.
     */
    default Optional<String> collection() {
        return Optional.empty();
    }
}
