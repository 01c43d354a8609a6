package org.motifex.plugins.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.motifex.api.command.Column;
import org.motifex.api.command.Report;
import org.motifex.api.graphics.Picture;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.AlignedLogos;
import org.motifex.toolkit.plot.CompactLogo;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.similarity.Comparand;
import org.motifex.toolkit.similarity.Match;

/** The best matches of each query, as the picture and the report show them. */
final class BestMatches {
    private static final int LOGOS_PER_QUERY = 3;
    private static final int QUERIES_IN_PICTURE = 5;
    private static final int FIGURES = 20;
    private static final int ROWS_PER_QUERY = 10;
    private static final int ROWS = 1000;

    /** For each query that has any matches, the best. */
    private final List<List<Match>> best = new ArrayList<>();

    private long count;

    /** Takes all matches of the next query, the best first. */
    void add(List<Match> matches) {
        count += matches.size();
        if (!matches.isEmpty()) {
            best.add(List.copyOf(matches.subList(0, Math.min(ROWS_PER_QUERY, matches.size()))));
        }
    }

    String summary() {
        return Counts.of(count) + ", for " + Counts.of(best.size()) + " of the queries";
    }

    /** The first queries above their best targets. With no match at all, it shows the given query alone. */
    Picture picture(Comparand first) {
        if (best.isEmpty()) {
            return new AlignedLogos("No target matches", List.of(List.of(row(first))));
        }
        return new AlignedLogos(
                "Best matches" + ofFirst(QUERIES_IN_PICTURE),
                best.stream().limit(QUERIES_IN_PICTURE).map(BestMatches::block).toList());
    }

    void fill(Report report) {
        report.figures(
                "Best matches" + ofFirst(FIGURES),
                best.stream()
                        .limit(FIGURES)
                        .map(matches -> new AlignedLogos(
                                matches.get(0).query().profile().label(), List.of(block(matches))))
                        .toList());
        int each = Math.max(1, Math.min(ROWS_PER_QUERY, ROWS / Math.max(1, best.size())));
        List<Match> listed = best.stream()
                .flatMap(matches -> matches.stream().limit(each))
                .limit(ROWS)
                .toList();
        report.table(
                "Matches",
                Counts.of(listed.size()) + " of " + Counts.of(count) + ": up to " + each
                        + " for each query. The logo is "
                        + "the target's, on the strand that matches. The p-values and q-values are estimates.",
                MatchTable.COLUMNS.stream().map(Column::name).toList(),
                listed.stream()
                        .map(match -> Column.format(MatchTable.COLUMNS, MatchTable.cells(match)))
                        .toList(),
                listed.stream()
                        .map(match -> Optional.<Picture>of(new CompactLogo(match.facing())))
                        .toList());
    }

    private String ofFirst(int shown) {
        return best.size() > shown
                ? " of the first " + shown + " of " + Counts.of(best.size()) + " matched queries"
                : "";
    }

    private static List<AlignedLogos.Row> block(List<Match> matches) {
        return Stream.concat(
                        Stream.of(row(matches.get(0).query())),
                        matches.stream().limit(LOGOS_PER_QUERY).map(BestMatches::row))
                .toList();
    }

    private static AlignedLogos.Row row(Comparand query) {
        return new AlignedLogos.Row("Query " + query.profile().label(), query.profile(), 0);
    }

    private static AlignedLogos.Row row(Match match) {
        Profile facing = match.facing();
        String caption = String.format(
                Locale.ROOT,
                "%s: similarity %.2f, estimated p = %s",
                facing.label(),
                match.similarity(),
                match.pValue().format(2));
        return new AlignedLogos.Row(caption, facing, -match.alignment().offset());
    }
}
