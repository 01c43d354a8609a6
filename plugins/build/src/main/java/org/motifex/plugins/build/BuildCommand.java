package org.motifex.plugins.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Option;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.Sites;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.MatrixText;

/** {@code motifex build}. */
public final class BuildCommand implements Command {
    private static final Option<Path> SITES = Option.input(
                    "sites",
                    "SITES",
                    "Files of aligned sites, each of which gives a matrix, or of matrices, folders of "
                            + "them, or @NAME for a library; - is standard input.")
            .asOperand()
            .repeatable()
            .required();
    private static final Option<String> IDS =
            SharedOptions.IDS.describedAs("ID", "Take only these matrices, by ID or name.");
    private static final Option<String> NAME = Option.of("name", "ID", "A new ID for the one matrix.", text -> text);
    private static final Option<Boolean> SYMMETRISE = Option.flag(
                    "symmetrise", "Make the matrix the same on both strands.")
            .alsoCalled("--symmetric", "--symmetrize");
    private static final Option<Path> SCORE_SITES = Option.input(
            "score-sites", "FILE", "Report the scores of these aligned sites, such as those of an edited matrix.");
    private static final Option<String> FORMAT = Option.of(
                    "format", "NAME", "The motif format; jaspar by default.", text -> text)
            .byDefault("jaspar");

    /** A matrix on its way: as it was read, as it is weighed, and the background of its weights. */
    private record Draft(Optional<Sites> sites, Matrix matrix, Background background) {}

    @Override
    public String name() {
        return "build";
    }

    @Override
    public String description() {
        return "Make a matrix from aligned sites or counts, or convert matrices.";
    }

    @Override
    public String details() {
        return "Counts are written, unless the input holds weights or an option from --weights to --thresholds asks"
                + " for them. The information content and the scores of the sites go to standard error.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "motifex build sites.fa -o sites.jaspar",
                "motifex build sites.aln --weights constant --pseudocount auto --mean-n --format nmksite",
                "motifex build vertebrates.jaspar --id CTCF --format meme");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                List.of(SITES, IDS, NAME, SYMMETRISE, SharedOptions.ALPHABET, SharedOptions.BACKGROUND),
                RecipeOptions.ALL,
                List.of(SCORE_SITES, FORMAT));
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(MotifFormat.class);
    }

    @Override
    public void run(CommandContext context) {
        Results results = context.results();
        MatrixText target = MatrixText.in(context.value(FORMAT), context);
        results.declareFormat(target.format(), FORMAT.toString());
        if (context.get(RecipeOptions.THRESHOLDS).isPresent()
                && !target.format().name().equals("nmksite")) {
            throw new UsageException("only NMksite tables hold thresholds; add --format nmksite, or use 'stats'");
        }
        Recipe recipe = RecipeOptions.recipe(context);
        boolean weighed = RecipeOptions.given(context);
        List<Draft> drafts = drafts(context);
        List<Matrix> built = drafts.stream()
                .map(draft -> weighed ? recipe.weigh(draft.matrix(), draft.background()) : draft.matrix())
                .toList();
        String text = target.write(built, context::warn);
        List<Matrix> written = target.readBack(text);
        drafts.stream()
                .map(draft -> "background " + draft.background())
                .distinct()
                .forEach(results::summarise);
        for (int index = 0; index < drafts.size(); index++) {
            report(drafts.get(index), written.get(index), recipe).forEach(results::summarise);
        }
        results.write(context.get(RecipeOptions.THRESHOLDS)
                .map(length -> withThresholds(written, length, target, context))
                .orElse(text));
    }

    private static String withThresholds(List<Matrix> written, long length, MatrixText target, CommandContext context) {
        // With no sequences to go by, the search would be in DNA.
        Alphabet alphabet = written.get(0).alphabet();
        if (!written.stream().allMatch(matrix -> matrix.alphabet().sharesCodesWith(alphabet))) {
            throw new UsageException("--thresholds needs matrices of one alphabet; select those with --id");
        }
        context.useSequences(LoadedSequences.of(new SequenceRecord(0, "none"), Chunk.of(alphabet, "")));
        MotifSearch search = context.searchWithoutMotifs();
        NmksiteHeader header = new NmksiteHeader(
                context.isOn(SYMMETRISE) ? search.under(background(alphabet, context)) : search, length);
        StringJoiner tables = new StringJoiner("\n");
        context.<Matrix, String>inOrder(
                written,
                (matrix, out) -> out.accept(header.addTo(target.write(List.of(matrix), note -> {}), matrix)),
                tables::add);
        return tables.toString();
    }

    private static List<Draft> drafts(CommandContext context) {
        List<Matrix> matrices = MatrixFiles.read(context.all(SITES), context.all(IDS), context);
        Optional<String> newId = context.get(NAME);
        if (newId.isPresent() && (newId.get().isBlank() || matrices.size() > 1)) {
            throw new UsageException("--name takes a word, and needs a single matrix; select one with --id");
        }
        Map<Alphabet, Background> backgrounds = new EnumMap<>(Alphabet.class);
        Optional<OriginalSites> known = context.get(SCORE_SITES).map(path -> OriginalSites.read(path, context));
        List<Draft> drafts = new ArrayList<>();
        for (Matrix read : matrices) {
            if (read.kind() == Matrix.Kind.WEIGHTS && RecipeOptions.weightingGiven(context)) {
                context.warn("matrix " + read.id() + " holds weights already, and is not weighed again");
            }
            Alphabet alphabet = context.get(SharedOptions.ALPHABET).orElse(read.alphabet());
            Matrix matrix = MatrixFiles.relabel(read, newId.orElse(read.id()), alphabet);
            Background background = backgrounds.computeIfAbsent(alphabet, unused -> background(alphabet, context));
            Optional<Sites> sites =
                    known.map(rows -> rows.of(read.id(), matrix)).or(matrix::sites);
            drafts.add(new Draft(sites, context.isOn(SYMMETRISE) ? Symmetry.impose(matrix) : matrix, background));
        }
        return drafts;
    }

    /** Counts are weighed later, by a scan, which makes the background the same on both strands. */
    private static Background background(Alphabet alphabet, CommandContext context) {
        Background given = context.background(alphabet);
        boolean symmetric = context.isOn(SYMMETRISE) || !RecipeOptions.given(context);
        return alphabet.isNucleotide() && symmetric ? given.strandSymmetric() : given;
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
