package org.motifex.toolkit.report;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.toolkit.plot.Frame;

/** A table in a page, which the page's script makes sortable and filterable. */
public final class Listing {
    private static final Pattern NUMBER_OR_MISSING = Pattern.compile("-?\\d*\\.?\\d+([eE][-+]?\\d+)?|none|");
    private static final Set<String> NAMES = Set.of("sequence", "motif", "name");
    private static final Set<String> RESIDUES = Set.of("match", "ref_match", "alt_match", "consensus");
    private static final int LONGEST_CELL = 200;

    private final List<String> header;
    private final List<Row> rows;

    Listing(List<String> header, List<Row> rows) {
        this.header = header;
        this.rows = rows;
    }

    /** The cells of one row, and the logo that goes before them. */
    record Row(List<String> cells, Optional<Html> logo) {}

    /** Says how many rows a table leaves out, and which it keeps: the "best" or the "first". */
    public static String extent(long shown, long total, String which, String nouns) {
        if (total == 0) {
            return "There are no " + nouns + ".";
        }
        return shown == total
                ? String.format(Locale.ROOT, "%,d in all; none is left out.", total)
                : String.format(
                        Locale.ROOT, "The %s %,d of %,d %s; %,d left out.", which, shown, total, nouns, total - shown);
    }

    Html html(String label) {
        List<Html> lines = lines();
        Html body = Html.join(lines.stream().skip(1).map(line -> Html.of("<tr>%s</tr>\n", line)));
        return table(label, Html.EMPTY, lines.get(0), Html.of("<tbody>\n%s</tbody>", body));
    }

    /** The rows in groups of these sizes. The style sheet shows only the first of a group until it is opened. */
    Html folded(String label, List<Integer> sizes) {
        Iterator<Html> lines = lines().iterator();
        boolean folds = sizes.stream().anyMatch(size -> size > 1);
        Html head = Html.of(folds ? "%s<th>similar</th>" : "%s", lines.next());
        List<Html> groups = new ArrayList<>();
        for (int size : sizes) {
            Html opener = size > 1 ? Html.of("<details><summary>%s</summary></details>", size - 1) : Html.EMPTY;
            Html group = Html.join(IntStream.range(0, size)
                    .mapToObj(row -> Html.of(
                            "<tr>%s%s</tr>\n",
                            lines.next(),
                            folds ? Html.of("<td>%s</td>", row == 0 ? opener : Html.EMPTY) : Html.EMPTY)));
            groups.add(Html.of("<tbody>\n%s</tbody>", group));
        }
        return table(label, new Html(" class=\"folded\""), head, Html.join(groups.stream()));
    }

    private Html table(String label, Html attributes, Html head, Html bodies) {
        return rows.isEmpty()
                ? Html.EMPTY
                : Html.of(
                        "<div class=\"scroll\"><table "
                                + "aria-label=\"%s\"%s><thead><tr>%s</tr></thead>%s</table></div>\n",
                        label, attributes, head, bodies);
    }

    /** The cells of the header, and then those of each row. */
    private List<Html> lines() {
        boolean logos = rows.stream().anyMatch(row -> row.logo().isPresent());
        List<Html> classes =
                IntStream.range(0, header.size()).mapToObj(this::classOf).toList();
        Html head = Html.of(
                "%s%s",
                logos ? new Html("<th class=\"picture\">logo</th>") : Html.EMPTY,
                cells("<th%s>%s</th>", header, classes));
        Stream<Html> body = rows.stream()
                .map(row -> Html.of(
                        "%s%s",
                        logos ? Html.of("<td>%s</td>", row.logo().orElse(Html.EMPTY)) : Html.EMPTY,
                        cells("<td%s>%s</td>", row.cells(), classes)));
        return Stream.concat(Stream.of(head), body).toList();
    }

    private static Html cells(String template, List<String> cells, List<Html> classes) {
        return Html.join(IntStream.range(0, cells.size())
                .mapToObj(
                        column -> Html.of(template, classes.get(column), Frame.fit(cells.get(column), LONGEST_CELL))));
    }

    /** Plugins add columns of their own, so the cells decide which are numbers. */
    private Html classOf(int column) {
        if (RESIDUES.contains(header.get(column))) {
            return new Html(" class=\"residues\"");
        }
        boolean numeric = !NAMES.contains(header.get(column))
                && rows.stream()
                        .allMatch(row -> NUMBER_OR_MISSING
                                .matcher(row.cells().get(column))
                                .matches());
        return numeric ? new Html(" class=\"number\"") : Html.EMPTY;
    }
}
