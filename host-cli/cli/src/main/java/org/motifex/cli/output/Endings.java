package org.motifex.cli.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Plugin;
import org.motifex.api.motif.MotifFormat;
import org.motifex.files.Compression;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.host.internal.plugin.PluginKind;

/** Notices when a file's name suggests another format than it gets, and names the option that would choose that one. */
final class Endings {
    private Endings() {}

    static Optional<String> mismatch(Path file, Plugin format, String option, PluginCatalog plugins) {
        String meant = meant(file, format.name());
        boolean writable = format instanceof MotifFormat
                ? plugins.find(PluginKind.MOTIF_FORMAT, meant)
                        .flatMap(other -> other.call(MotifFormat::writer))
                        .isPresent()
                : plugins.find(PluginKind.HIT_WRITER, meant).isPresent();
        return writable ? warning(file, format.name(), meant, option) : Optional.empty();
    }

    static Optional<String> tableMismatch(Path file, String format, List<String> choices) {
        String meant = meant(file, format);
        return choices.contains(meant) ? warning(file, format, meant, "--format") : Optional.empty();
    }

    private static String meant(Path file, String format) {
        String ending = Compression.formatEnding(file.toString());
        return switch (ending) {
            case "gff" -> "gff3";
            case "gb", "gbk", "gbff" -> "genbank";
            case "json", "ndjson" -> "jsonl";
            case "motif" -> "homer";
            case "tsv" -> format.equals("fimo") ? "fimo" : ending;
            default -> ending;
        };
    }

    private static Optional<String> warning(Path file, String format, String meant, String option) {
        return meant.equals(format)
                ? Optional.empty()
                : Optional.of(file + " is written as " + format + ", whatever its name; for " + meant + ", give "
                        + option + " " + meant);
    }
}
