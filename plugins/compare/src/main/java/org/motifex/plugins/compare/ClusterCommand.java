package org.motifex.plugins.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.command.Column;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.Report;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.graphics.Picture;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Motif;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.MatrixText;
import org.motifex.toolkit.plot.CompactLogo;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.similarity.Clusters;

/** {@code motifex cluster}. */
public final class ClusterCommand implements Command {
    private static final int FIGURES = 20;
    private static final int LOGOS_PER_FIGURE = 5;
    private static final int REPORT_ROWS = 2000;

    private static final Option<Double> SIMILARITY = Option.of(Parameter.number("similarity", 0.1, 1, ""))
            .describedAs(
                    "S",
                    "The least similarity of a motif to its group's representative, from 0.1 to 1; "
                            + Clusters.DEFAULT_SIMILARITY + " by default.")
            .byDefault(String.valueOf(Clusters.DEFAULT_SIMILARITY));
    private static final Option<Path> SAVE_MOTIFS =
            Option.output("save-motifs", "FILE", "Write one merged matrix for each group, for scan -m.");
    private static final Option<String> MOTIF_FORMAT = Option.of(
                    "motif-format", "NAME", "Their format; meme by default.", text -> text)
            .byDefault("meme");

    private static final List<Column> COLUMNS = List.of(
            Column.text("motif"),
            Column.text("name"),
            Column.integer("cluster"),
            Column.integer("offset"),
            Column.text("strand"));

    @Override
    public String name() {
        return "cluster";
    }

    @Override
    public String description() {
        return "Group near-identical motifs, and merge each group.";
    }

    @Override
    public String details() {
        return "The first motif of each cluster is its representative. The offset and strand lay a "
                + "motif along the " + "cluster's merged matrix.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex cluster -m vertebrates.jaspar --similarity 0.9 --save-motifs merged.meme");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                SharedOptions.MOTIFS,
                List.of(SIMILARITY),
                Setting.OPTIONS,
                List.of(
                        SAVE_MOTIFS,
                        MOTIF_FORMAT,
                        SharedOptions.TABLE_FORMAT,
                        SharedOptions.REPORT,
                        SharedOptions.THREADS));
    }

    @Override
    public void run(CommandContext context) {
        Results results = context.results();
        MatrixText matrixText = MatrixText.in(context.value(MOTIF_FORMAT), context);
        results.declareFormat(SAVE_MOTIFS, matrixText.format(), MOTIF_FORMAT.toString());
        Setting setting = Setting.of(context);
        List<Cluster> clusters = clusters(context, setting);

        Table table = results.table(COLUMNS);
        rows(clusters).forEach(table::row);
        results.file(SAVE_MOTIFS).ifPresent(file -> {
            List<Matrix> merged = clusters.stream()
                    .filter(cluster -> cluster.width() > 0)
                    .map(cluster -> cluster.merged(setting.background().alphabet()))
                    .toList();
            try {
                file.write(matrixText.write(merged, context::warn).getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        results.report().ifPresent(report -> fill(report, clusters));
        results.summarise("motifs      " + Counts.of(context.search().motifs().size()) + " of " + setting);
        results.summarise("clusters    " + Counts.of(clusters.size()) + " at similarity " + context.value(SIMILARITY));
    }

    private static List<Cluster> clusters(CommandContext context, Setting setting) {
        List<Motif> motifs = context.search().motifs();
        List<Optional<Profile>> profiles = motifs.stream().map(setting::profile).toList();
        long without = profiles.stream().filter(Optional::isEmpty).count();
        if (without == motifs.size()) {
            throw new InputException(
                    "none of the motifs has fixed columns to compare", "give matrices or words without gaps");
        }
        if (without > 0) {
            context.warn("motifs with no fixed columns stand alone and get no merged matrix: " + Counts.of(without)
                    + ", such as "
                    + motifs.get(profiles.indexOf(Optional.empty())).id());
        }
        Clusters groups = Clusters.of(profiles, context.value(SIMILARITY), setting.strands());
        int[] labels = groups.labels();
        int[] representatives = groups.representatives();
        List<Cluster> clusters = new ArrayList<>();
        for (int representative : representatives) {
            IntStream others = IntStream.range(0, labels.length)
                    .filter(motif -> labels[motif] == labels[representative] && motif != representative);
            List<Motif> members = IntStream.concat(IntStream.of(representative), others)
                    .mapToObj(motifs::get)
                    .toList();
            clusters.add(Cluster.of(clusters.size() + 1, members, setting));
        }
        return clusters;
    }

    private static Stream<List<Object>> rows(List<Cluster> clusters) {
        return clusters.stream()
                .flatMap(cluster -> cluster.members().stream()
                        .map(member -> List.<Object>of(
                                member.motif().id(),
                                member.motif().name(),
                                cluster.number(),
                                member.offset(),
                                String.valueOf(member.strand().symbol()))));
    }

    private static void fill(Report report, List<Cluster> clusters) {
        report.fact("Motifs", Counts.of(rows(clusters).count()));
        report.fact("Clusters", Counts.of(clusters.size()));
        report.figures(
                "The largest clusters",
                clusters.stream()
                        .filter(cluster -> cluster.members().size() > 1)
                        .sorted(Comparator.comparingInt(
                                cluster -> -cluster.members().size()))
                        .limit(FIGURES)
                        .map(cluster -> cluster.picture(LOGOS_PER_FIGURE))
                        .toList());
        boolean isCut = rows(clusters).count() > REPORT_ROWS;
        report.table(
                "Motifs",
                (isCut ? "The first " + Counts.of(REPORT_ROWS) + " motifs. " : "")
                        + "Each cluster begins with its representative.",
                COLUMNS.stream().map(Column::name).toList(),
                rows(clusters)
                        .limit(REPORT_ROWS)
                        .map(row -> Column.format(COLUMNS, row))
                        .toList(),
                clusters.stream()
                        .flatMap(cluster -> cluster.members().stream())
                        .limit(REPORT_ROWS)
                        .map(member -> member.profile().<Picture>map(CompactLogo::new))
                        .toList());
    }
}
