package org.motifex.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.motifex.api.Settings;
import org.motifex.api.command.Column;
import org.motifex.api.command.Report;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.toolkit.report.Listing;
import org.motifex.toolkit.report.Page;

/**
 * The page of {@code --report}. Unless the command fills it itself, it shows the summary, the picture and the table.
 */
final class RunReport {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");
    private static final String THREADS = SharedOptions.THREADS.toString();
    private static final int MOST_ROWS = 5000;

    private final Page page;
    private final List<Picture> pictures = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private List<Column> columns = List.of();
    private long rowCount;
    private boolean takenOver;

    RunReport(String command, List<String> words, PluginCatalog plugins, Settings settings, Consumer<String> warnings) {
        Optional<Installed<GraphicsDevice>> svg =
                plugins.best(PluginKind.DEVICE, plugin -> plugin.extensions().contains("svg"), plugin -> 0);
        if (svg.isEmpty()) {
            warnings.accept("the report has no pictures, because no device writes SVG; add the jar of one to a "
                    + "plugin folder");
        }
        page = new Page(
                "Motifex " + command,
                shellLine(words),
                svg.map(device -> picture -> device.call(plugin -> plugin.render(picture, false, settings))));
    }

    /** The command as a shell takes it, less the number of threads, on which no byte of a result may depend. */
    private static String shellLine(List<String> words) {
        return IntStream.range(0, words.size())
                .filter(index -> index == 0 || !words.get(index - 1).equals(THREADS))
                .mapToObj(words::get)
                .filter(word -> !word.equals(THREADS) && !word.startsWith(THREADS + "="))
                .map(word -> PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "motifex ", ""));
    }

    Report takenOver() {
        takenOver = true;
        return page;
    }

    void keep(Picture picture) {
        pictures.add(picture);
    }

    Table keeping(List<Column> header, Table table) {
        if (takenOver) {
            return table;
        }
        columns = header;
        return cells -> {
            table.row(cells);
            if (++rowCount <= MOST_ROWS) {
                rows.add(Column.format(header, cells));
            }
        };
    }

    String render(List<String> summary) {
        if (!takenOver) {
            summary.stream()
                    .map(line -> (line + " ").split(" +", 2))
                    .forEach(parts -> page.fact(parts[0], parts[1].strip()));
            page.figures("Plots", pictures);
            if (!columns.isEmpty()) {
                page.table(
                        "Results",
                        Listing.extent(rows.size(), rowCount, "first", "rows"),
                        columns.stream().map(Column::name).toList(),
                        rows,
                        List.of());
            }
        }
        return page.render();
    }
}
