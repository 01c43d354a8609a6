package org.motifex.api.discovery;

import java.util.List;
import org.motifex.api.hit.ExtraColumn;

/**
 * What a discovery method found.
 *
 * @param columns the method's own columns for a finding. With {@link ExtraColumn#ACCURACY} among them it says what each
 *     p-value is; without, they count as estimates. Those listed after it come last in the table
 * @param siteColumns the method's own columns for a site
 * @param findings the best first
 * @param track for a method that slides a window along aligned sequences, the winner at each place, followed by any
 *     runners-up that the user asked for; otherwise empty
 */
public record Discovery(
        List<ExtraColumn> columns, List<ExtraColumn> siteColumns, List<Finding> findings, List<Winner> track) {

    /**
     * The best word in one window.
     *
     * @param start the window's first position, 1-based
     */
    public record Winner(int start, String word, double score) {}

    /** Copies the lists. */
    public Discovery {
        columns = List.copyOf(columns);
        siteColumns = List.copyOf(siteColumns);
        findings = List.copyOf(findings);
        track = List.copyOf(track);
    }
}
