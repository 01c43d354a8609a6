package org.motifex.api.command;

import java.util.List;
import java.util.Optional;
import org.motifex.api.graphics.Picture;

/** One HTML page, whose sections stand in the order in which they are added. */
public interface Report {
    /** Adds a line to the summary at the top. */
    void fact(String label, String value);

    /** Adds a section of pictures, unless there are none. */
    void figures(String heading, List<? extends Picture> pictures);

    /**
     * Adds a section with a table that the reader can sort and filter.
     *
     * @param note says what the table holds
     * @param logos for each row a small picture, if it has one; or an empty list
     */
    void table(
            String heading, String note, List<String> header, List<List<String>> rows, List<Optional<Picture>> logos);

    /**
     * Adds a section with a short table in a fixed order, and a picture beside it. The first row of each group is
     * shown, and the reader can unfold the others.
     *
     * @param groups the rows of each group
     * @param logos as for {@link #table}, for the rows of all groups in turn
     */
    default void ranking(
            String heading,
            String note,
            List<String> header,
            List<List<List<String>>> groups,
            List<Optional<Picture>> logos,
            Picture beside) {
        table(heading, note, header, groups.stream().flatMap(List::stream).toList(), logos);
        figures(beside.title(), List.of(beside));
    }
}
