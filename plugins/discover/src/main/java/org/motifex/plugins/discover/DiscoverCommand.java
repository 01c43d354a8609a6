package org.motifex.plugins.discover;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.Plugin;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.Results;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.DiscoveryMethod;
import org.motifex.api.discovery.Finding;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitWriter;
import org.motifex.api.motif.Matrix;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.DiscoveryOptions;
import org.motifex.toolkit.HitText;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.MatrixText;

/** {@code motifex discover}. */
public final class DiscoverCommand implements Command {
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
        return List.of("motifex discover --method consensus --width 16..22 --save-motifs found.meme peaks.fa");
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                List.of(DiscoveryOptions.METHOD),
                DiscoveryOptions.SHARED,
                List.of(
                        SAVE_MOTIFS,
                        MOTIF_FORMAT,
                        SAVE_SITES,
                        SITE_FORMAT,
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
        String method = DiscoveryOptions.method(context, DiscoveryOptions.METHOD);
        MatrixText matrixText = MatrixText.in(context.value(MOTIF_FORMAT), context);
        HitWriter hitWriter = context.plugin(HitWriter.class, context.value(SITE_FORMAT));
        results.declareFormat(SAVE_MOTIFS, matrixText.format(), MOTIF_FORMAT.toString());
        results.declareFormat(SAVE_SITES, hitWriter, SITE_FORMAT.toString());

        LoadedSequences loaded = DiscoveryOptions.load(context);
        Discovery found = context.discover(method, loaded.records(), loaded.residues());
        List<Matrix> saved = save(found, matrixText, context);
        List<ScoredSites> scored = IntStream.range(0, saved.size())
                .mapToObj(rank -> ScoredSites.of(found.findings().get(rank), saved.get(rank), loaded, context))
                .toList();

        FindingsTable findings = FindingsTable.of(found, scored);
        Table table = results.table(findings.columns());
        findings.rows().forEach(table::row);
        List<Hit> hits = scored.stream().flatMap(sites -> sites.hits().stream()).toList();
        results.file(SAVE_SITES)
                .ifPresent(file ->
                        HitText.write(hitWriter.layout(found.siteColumns(), context.settings()), hits, loaded, file));
        Background background = context.searchWithoutMotifs().context().background();
        int sequences = loaded.records().size();
        results.report()
                .ifPresent(page -> new DiscoveryReport(found, scored, findings).fill(page, sequences, background));
        results.summarise("sequences   " + Counts.of(sequences) + " of " + background.alphabet());
        results.summarise("background  " + background);
    }

    /** Writes the matrices if they are wanted, and gives them as a scan would read them in either case. */
    private static List<Matrix> save(Discovery found, MatrixText matrixText, CommandContext context) {
        if (found.findings().isEmpty()) {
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
