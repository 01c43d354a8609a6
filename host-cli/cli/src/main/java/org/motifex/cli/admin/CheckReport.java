package org.motifex.cli.admin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.motifex.api.Plugin;
import org.motifex.api.command.Column;
import org.motifex.api.command.Results;
import org.motifex.api.command.Table;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.sequence.SequenceFormat;
import org.motifex.host.internal.command.DirectRun;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginCatalog;
import org.motifex.testing.checks.Check;
import org.motifex.testing.checks.Checks;
import org.motifex.testing.checks.Outcome;

/**
 * The table of {@code motifex plugins --check}: a row for the loading of each jar, then one for each provider and
 * check.
 */
final class CheckReport {
    private final Table table;
    private final List<String> samples;
    private final List<Plugin> installed;
    private final DirectRun host;
    private final List<Outcome.Verdict> verdicts = new ArrayList<>();

    CheckReport(Results results, List<String> samples, PluginCatalog catalog) {
        this.table = results.table(Stream.of("jar", "kind", "name", "check", "result", "detail")
                .map(Column::text)
                .toList());
        this.samples = samples;
        this.host = new DirectRun(catalog, warning -> {});
        this.installed = catalog.all().<Plugin>map(Installed::plugin).toList();
    }

    void add(Candidate candidate) {
        List<String> jar = List.of(candidate.path().toString(), "", "", "loads");
        candidate.faults().forEach(fault -> row(jar, Outcome.Verdict.FAILED, fault));
        if (candidate.faults().isEmpty()) {
            row(jar, Outcome.Verdict.PASSED, "");
        }
        List<Plugin> companions = Stream.concat(
                        candidate.providers().stream().<Plugin>map(Installed::plugin), installed.stream())
                .toList();
        for (Installed<?> provider : candidate.providers()) {
            for (Check check : Checks.of(provider.plugin(), samplesFor(provider), samples, companions, host::run)) {
                Outcome outcome = check.run();
                row(
                        List.of(candidate.path().toString(), provider.kind().name(), provider.name(), check.name()),
                        outcome.verdict(),
                        outcome.detail());
            }
        }
    }

    /** The samples are files, which a format takes as its input. A motif class is given them apart. */
    private List<String> samplesFor(Installed<?> provider) {
        return provider.plugin() instanceof MotifFormat || provider.plugin() instanceof SequenceFormat
                ? samples
                : List.of();
    }

    private void row(List<String> subject, Outcome.Verdict verdict, String detail) {
        table.row(Stream.concat(subject.stream(), Stream.of(verdict.toString(), detail))
                .toList());
        verdicts.add(verdict);
    }

    int count(Outcome.Verdict verdict) {
        return Collections.frequency(verdicts, verdict);
    }
}
