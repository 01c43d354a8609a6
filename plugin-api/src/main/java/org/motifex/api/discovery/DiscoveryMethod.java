package org.motifex.api.discovery;

import org.motifex.api.InputException;
import org.motifex.api.Plugin;

/** Finds what a set of sequences has in common. Its settings are its {@link #options}. */
public interface DiscoveryMethod extends Plugin {

    /**
     * Searches the context's sequences. The result is the same on every run and for any number of threads.
     *
     * @throws InputException if the settings do not fit the sequences, or the job would not fit in memory
     */
    Discovery discover(DiscoveryContext context);

    /**
     * Whether the method judges motifs against {@link DiscoveryContext#controls} instead of the run's background. Only
     * such a method can be given controls, and it is given one strand of RNA, never both.
     */
    default boolean usesControls() {
        return false;
    }
}
