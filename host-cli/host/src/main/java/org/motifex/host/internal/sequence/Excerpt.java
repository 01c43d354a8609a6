package org.motifex.host.internal.sequence;

import org.motifex.api.InputException;
import org.motifex.api.Location;

/**
 * Where a record lies in a longer sequence.
 *
 * @param start 0-based
 * @param end exclusive
 * @param reversed whether the record reads along the minus strand
 * @param remedy what to tell the user if the record turns out to have another length
 */
record Excerpt(String sequence, long start, long end, boolean reversed, String remedy) {

    /** Checks the record's length, which may or may not have been meant to include the stops that end a protein. */
    void check(String source, String record, long residues, long finalStops) {
        if (end - start < residues || end - start > residues + finalStops) {
            throw new InputException(
                    Location.of(source), record + " has " + residues + " residues, not " + (end - start), remedy);
        }
    }
}
