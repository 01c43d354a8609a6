package org.motifex.cli;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.search.Accuracy;
import org.motifex.api.search.Significance;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.Answer;
import org.motifex.host.internal.run.Marked;
import org.motifex.host.internal.run.RunContext;
import org.motifex.host.internal.stats.Observations;
import org.motifex.host.internal.stats.RecordSetChance;

/** The chance and expected number of each motif's hits and, given sequences, the observed number (Staden's Table I). */
final class ChanceTable implements StatsTable {
    private final Study study;
    private final Optional<Observations> observed;
    private final List<Trial> trials;
    private final List<String> extraColumns;
    private final boolean expectsInObservedWindows;

    ChanceTable(Study study) {
        this.study = study;
        RunContext run = study.setup().context();
        extraColumns = run.plugins().all(PluginKind.METHOD).stream()
                .flatMap(installed -> installed.call(method -> method.columns(run.settings())).stream())
                .map(ExtraColumn::name)
                .toList();
        observed = study.observe((hit, motif) -> {});
        trials = study.trials(
                observed.stream().mapToLong(seen -> seen.census().residues()).findAny());
        expectsInObservedWindows = study.options().lengths.isEmpty() && !study.options().shuffle;
    }

    @Override
    public List<String> header() {
        List<String> standard = StatsTable.append(
                List.of(
                        "motif",
                        "name",
                        "method",
                        "length",
                        "score",
                        "probability",
                        "expected",
                        "at_least_one",
                        "lower",
                        "upper"),
                observed.isPresent(),
                "observed");
        return Stream.of(standard, extraColumns, List.of(ACCURACY))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<List<String>> rows(Study.Case subject) {
        Target target = subject.subject().target();
        return trials.stream().map(trial -> row(subject, target, trial)).toList();
    }

    private List<String> row(Study.Case subject, Target target, Trial trial) {
        Answer<Marked<Significance>> answer = observed.filter(unused -> expectsInObservedWindows)
                .map(seen -> new RecordSetChance(
                                seen.totals(),
                                subject.motif(),
                                study.subject(subject.motif()),
                                subject.subject(),
                                target)
                        .answer(trial))
                .orElseGet(() -> subject.subject().markedSignificance(target, trial));
        Significance chance = answer.value().value();
        List<String> cells = List.of(
                target.motif().id(),
                target.motif().name(),
                label(new Answer<>(answer.method(), chance), target),
                Long.toString(trial.length()),
                StatsTable.cell(target.minScore()),
                StatsTable.cell(chance.probability()),
                StatsTable.cell(chance.expected()),
                StatsTable.cell(chance.atLeastOne()),
                StatsTable.cell(chance.lower()),
                StatsTable.cell(chance.upper()));
        List<String> standard = StatsTable.append(
                cells,
                observed.isPresent(),
                observed.map(seen -> seen.total(subject.motif())).orElse(0L));
        Stream<String> extras = Stream.concat(chance.extras().stream(), Stream.generate(() -> NONE));
        return Stream.of(
                        standard.stream(),
                        extras.limit(extraColumns.size()),
                        Stream.of(answer.value().exactness().toString()))
                .flatMap(part -> part)
                .toList();
    }

    /** The method, and after it whatever is not exact although the bounds may not show it. */
    private static String label(Answer<Significance> answer, Target target) {
        StringJoiner label = new StringJoiner(":").add(answer.method());
        if (!answer.value().qualifier().isEmpty()) {
            label.add(answer.value().qualifier());
        }
        if (target.distribution().accuracy() == Accuracy.UPPER_BOUND
                && answer.value().probability().equals(target.probability())) {
            label.add("probability-upper-bound");
        }
        return label.toString();
    }
}
