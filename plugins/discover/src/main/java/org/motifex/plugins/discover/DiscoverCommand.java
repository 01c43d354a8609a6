package org.motifex.plugins.discover;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.Plugin;
import org.motifex.api.command.Column;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.discovery.Finding;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.motif.Matrix;
import org.motifex.api.search.SearchContext;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.DiscoveryOptions;
import org.motifex.toolkit.HitText;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.MatrixText;
import org.motifex.toolkit.similarity.Targets;

/** {@code motifex discover}. */
public final class DiscoverCommand implements Command {
    private static final Option<String> METHOD = DiscoveryOptions.METHOD
            .describedAs("NAME", "The discovery method, from those listed below; differential by default.")
            .byDefault("differential");
    private static final Option<Path> KNOWN = Option.input(
                    "known",
                    "FILE",
                    "Name each motif by its best match in this file, folder or @NAME. May be repeated.")
            .repeatable();
    private static final Option<Path> SAVE_MOTIFS =
            Option.output("save-motifs", "FILE", "Write the matrices, for scan -m.");
    private static final Option<String> MOTIF_FORMAT = Option.of(
                    "motif-format", "NAME", "Their format; meme by default.", text -> text)
            .byDefault("meme");
    private static final Option<Path> SAVE_SITES =
            Option.output("save-sites", "FILE", "Write the sites, as scan writes hits.");
    private static final Option<String> SITE_FORMAT = Option.of(
                    "site-format", "NAME", "Their hit writer; tsv by default.", text -> text)
            .byDefault("tsv");
    private static final Option<Path> SAVE_SCORES = Option.output(
            "save-scores", "FILE", "Write the scores of the best words in each window as TSV, for --method words.");

    @Override
    public String name() {
        return "discover";
    }

    @Override
    public String description() {
        return "Find motifs that the sequences have in common.";
    }

    @Override
    public String details() {
        return "The column cutoff is the --score at which a scan with the saved matrix finds all its sites.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "motifex discover --known vertebrates.jaspar --report found.html peaks.fa",
                "motifex discover --method consensus --width 16..22 --save-motifs found.meme peaks.fa");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                List.of(METHOD),
                SearchInput.OPTIONS,
                List.of(
                        KNOWN,
                        SAVE_MOTIFS,
                        MOTIF_FORMAT,
                        SAVE_SITES,
                        SITE_FORMAT,
                        SAVE_SCORES,
                        SharedOptions.TABLE_FORMAT,
                        SharedOptions.THREADS,
                        SharedOptions.REPORT));
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(DiscoveryMethod.class, HitWriter.class);
    }

    @Override
    public void run(CommandContext context) {
        Results results = context.results();
        String method = DiscoveryOptions.method(context, METHOD);
        MatrixText matrixText = MatrixText.in(context.value(MOTIF_FORMAT), context);
        HitWriter hitWriter = context.plugin(HitWriter.class, context.value(SITE_FORMAT));
        results.declareFormat(SAVE_MOTIFS, matrixText.format(), MOTIF_FORMAT.toString());
        results.declareFormat(SAVE_SITES, hitWriter, SITE_FORMAT.toString());

        boolean controlled = context.plugin(DiscoveryMethod.class, method).usesControls();
        SearchInput.prepare(context, method, controlled);
        SearchContext search = context.searchWithoutMotifs().context();
        Optional<Targets> known = known(context, search.background());
        SearchInput input = SearchInput.read(context, controlled);
        LoadedSequences loaded = input.sequences();
        Discovery found = context.discover(method, loaded.records(), loaded.residues(), input.controls());

        List<Matrix> saved = save(found, matrixText, context);
        List<FoundMotif> motifs = search.inParallel(
                saved.size(),
                index -> FoundMotif.of(found.findings().get(index), saved.get(index), loaded, search, known));
        motifs.forEach(motif -> motif.sites().warnOfUnscored(context::warn));
        FindingsTable findings = FindingsTable.of(found, motifs, known.isPresent());
        results.file(SAVE_SITES)
                .ifPresent(file -> HitText.write(
                        hitWriter.layout(found.siteColumns(), context.settings()),
                        new AllSites(motifs.stream().map(FoundMotif::sites).toList(), search),
                        loaded,
                        file));

        results.file(SAVE_SCORES).ifPresent(file -> saveScores(found.track(), file, context));

        Map<String, String> facts = input.facts(search.background());
        facts.put("motifs", motifs.isEmpty() ? "none found" : Counts.of(motifs.size()) + " found");
        facts.forEach((label, value) -> results.summarise(String.format(Locale.ROOT, "%-12s%s", label, value)));
        results.report().ifPresent(page -> {
            facts.forEach(page::fact);
            new DiscoveryReport(found, motifs, findings).fill(page, loaded, search);
        });
        Table table = results.table(findings.columns());
        findings.rows().forEach(table::row);
    }

    /** The known motifs, to be aligned as compare does by default: on both strands of DNA, and otherwise as written. */
    private static Optional<Targets> known(CommandContext context, Background background) {
        List<Path> files = context.all(KNOWN);
        List<Strand> strands = background.alphabet() == Alphabet.DNA
                ? List.of(Strand.FORWARD, Strand.REVERSE)
                : List.of(Strand.FORWARD);
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(Targets.read(context, files, background, strands, "sequences"));
    }

    private static void saveScores(List<Discovery.Winner> track, OutputStream file, CommandContext context) {
        if (track.isEmpty()) {
            context.warn("the method scored no word in a window, so " + context.value(SAVE_SCORES) + " has no rows");
        }
        Column score = Column.decimal("score", 3);
        Writer text = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8));
        try {
            text.write("window_start\tword\tscore\n");
            for (Discovery.Winner word : track) {
                text.write(word.start() + "\t" + word.word() + "\t" + score.format(word.score()) + "\n");
            }
            text.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the matrices if they are wanted, and gives them as a scan would read them in either case. */
    private static List<Matrix> save(Discovery found, MatrixText matrixText, CommandContext context) {
        if (found.findings().isEmpty()) {
            context.get(SAVE_MOTIFS).ifPresent(path -> context.warn("no motif was found, so " + path + " is empty"));
            return List.of();
        }
        Optional<OutputStream> file = context.results().file(SAVE_MOTIFS);
        String text = matrixText.write(
                found.findings().stream().map(Finding::matrix).toList(), file.isPresent() ? context::warn : note -> {});
        try {
            file.orElseGet(OutputStream::nullOutputStream).write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return matrixText.readBack(text);
    }
}
