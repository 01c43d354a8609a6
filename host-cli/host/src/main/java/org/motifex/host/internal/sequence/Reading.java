package org.motifex.host.internal.sequence;

import java.util.Optional;
import org.motifex.api.Settings;
import org.motifex.api.model.Ambiguity;

/**
 * How the records of a run are to be taken.
 *
 * @param regions the only parts to read, each merged interval as a linear record of its own
 * @param lift what makes places of the records' names; not together with {@code regions}
 * @param masksLowerCase whether a lower-case letter reads as the wildcard
 * @param settings the options of plugins, for the sequence formats
 */
public record Reading(
        Optional<Regions> regions,
        Optional<Lift> lift,
        Topology topology,
        boolean masksLowerCase,
        Ambiguity ambiguity,
        Settings settings) {

    /** Whole records, as their files describe them. */
    public static final Reading PLAIN =
            new Reading(Optional.empty(), Optional.empty(), Topology.AS_STATED, false, Ambiguity.SKIP, Settings.NONE);

    /** Which nucleotide records are circles. */
    public enum Topology {
        AS_STATED,
        CIRCULAR,
        LINEAR
    }

    /** The same treatment of letters and circles, for other files than those that the regions refer to. */
    public Reading ofWholeRecords() {
        return new Reading(Optional.empty(), Optional.empty(), topology, masksLowerCase, ambiguity, settings);
    }

    /** Whether the records are stretches of longer sequences, whose positions the hits get. */
    public boolean isExcerpted() {
        return regions.isPresent() || lift.isPresent();
    }
}
