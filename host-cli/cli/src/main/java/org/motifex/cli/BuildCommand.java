package org.motifex.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Sites;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.build.MatrixFiles;
import org.motifex.host.internal.build.MatrixReport;
import org.motifex.host.internal.build.Recipe;
import org.motifex.host.internal.build.Symmetry;
import org.motifex.host.internal.io.Output;
import org.motifex.host.internal.plugin.PluginKind;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motifex build}. */
@Command(
        header = "Make a matrix from aligned sites or counts, or convert matrices.",
        description =
                "Counts are written, unless the input holds weights or an option from --weights to " + "--mean-n asks"
                        + " for them. The information content and the scores of the sites go to standard error.",
        footer = "%nExamples:%n  motifex build sites.fa -o sites.jaspar%n"
                + "  motifex build sites.aln --weights constant --pseudocount auto --mean-n --format nmksite%n"
                + "  motifex build vertebrates.jaspar --id CTCF --format meme")
final class BuildCommand extends Subcommand {

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "SITES",
            description = "Files of aligned sites, each of which gives a matrix, or of matrices, folders of "
                    + "them, or @NAME for a library; - is standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--id",
            order = 1,
            paramLabel = "ID",
            split = ",",
            description = "Take only these matrices, by ID or name.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--name", order = 2, paramLabel = "ID", description = "A new ID for the one matrix.")
    @Nullable
    String newId;

    @Option(
            names = {"--symmetric", "--symmetrise", "--symmetrize"},
            order = 3,
            description = "Make the matrix the same on both strands.")
    boolean symmetrise;

    @Mixin
    BackgroundOptions backgroundOptions = new BackgroundOptions();

    @Mixin
    RecipeOptions recipeOptions = new RecipeOptions();

    @Option(names = "--format", order = 100, paramLabel = "NAME", description = "The motif format; jaspar by default.")
    String format = "jaspar";

    /** A matrix on its way: as it was read, as it is weighed, and the background of its weights. */
    private record Draft(Optional<Sites> sites, Matrix matrix, Background background) {}

    @Override
    List<PluginKind<?>> pluginKinds() {
        return List.of(PluginKind.MOTIF_FORMAT);
    }

    @Override
    void run(Invocation invocation) {
        files.replaceAll(name -> Files.exists(name)
                ? name
                : invocation.facility().configuration().motifFile(name));
        MatrixText target = MatrixText.in(format, invocation);
        invocation.checkEnding(invocation.outputFile().orElse(null), target.format(), "--format");
        Recipe recipe = recipeOptions.recipe();
        List<Draft> drafts = drafts(invocation);
        List<Matrix> built = drafts.stream()
                .map(draft -> recipeOptions.given() ? recipe.weigh(draft.matrix(), draft.background()) : draft.matrix())
                .toList();
        String text = target.write(built, invocation.terminal()::warn);
        List<Matrix> written = target.readBack(text);
        List<String> report = new ArrayList<>();
        for (int index = 0; index < drafts.size(); index++) {
            report.addAll(report(drafts.get(index), written.get(index), recipe));
        }
        List<Path> inputs = new ArrayList<>(files);
        inputs.addAll(backgroundOptions.inputs());
        inputs.addAll(recipeOptions.weightOptions.inputs());
        try (Output output = invocation.openOutput(inputs)) {
            output.write(text);
            output.commit();
        }
        drafts.stream()
                .map(draft -> "background " + draft.background())
                .distinct()
                .forEach(invocation::summarise);
        report.forEach(invocation::summarise);
    }

    private List<Draft> drafts(Invocation invocation) {
        List<Matrix> matrices = new MatrixFiles(invocation.plugins(), invocation.terminal()::warn).read(files, ids);
        if (newId != null && (newId.isBlank() || matrices.size() > 1)) {
            throw invocation.badUsage("--name takes a word, and needs a single matrix; select one with --id");
        }
        Map<Alphabet, Background> backgrounds = new EnumMap<>(Alphabet.class);
        List<Draft> drafts = new ArrayList<>();
        for (Matrix read : matrices) {
            if (read.kind() == Matrix.Kind.WEIGHTS && recipeOptions.weightOptions.given()) {
                invocation.terminal().warn("matrix " + read.id() + " holds weights already, and is not weighed again");
            }
            Alphabet alphabet = Objects.requireNonNullElse(backgroundOptions.alphabet, read.alphabet());
            Matrix matrix = MatrixFiles.relabel(read, Objects.requireNonNullElse(newId, read.id()), alphabet);
            Background background = backgrounds.computeIfAbsent(alphabet, unused -> background(alphabet, invocation));
            drafts.add(new Draft(matrix.sites(), symmetrise ? Symmetry.impose(matrix) : matrix, background));
        }
        return drafts;
    }

    /** Counts are weighed later, by a scan, which makes the background the same on both strands. */
    private Background background(Alphabet alphabet, Invocation invocation) {
        Background given = backgroundOptions.background(alphabet, Optional.empty(), invocation);
        return alphabet.isNucleotide() && (symmetrise || !recipeOptions.given()) ? given.strandSymmetric() : given;
    }

    private static List<String> report(Draft draft, Matrix written, Recipe recipe) {
        Matrix matrix = draft.matrix();
        Columns columns = written.weigh(Weighting.DEFAULT, draft.background());
        StringJoiner line = new StringJoiner(", ", matrix.id() + ": ", "");
        line.add(written.kind().name().toLowerCase(Locale.ROOT) + " for " + matrix.width() + " positions of "
                + matrix.alphabet());
        if (matrix.kind() == Matrix.Kind.COUNTS) {
            line.add(MatrixReport.information(matrix, recipe.mask(), draft.background()));
        }
        line.add(MatrixReport.range(columns));
        return Stream.concat(
                        Stream.of(line.toString()),
                        draft.sites().stream().map(sites -> matrix.id() + ": " + MatrixReport.training(sites, columns)))
                .toList();
    }
}
