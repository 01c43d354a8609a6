package org.motifex.plugins.plots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.motifex.api.Plugin;
import org.motifex.api.Probability;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.Marked;
import org.motifex.toolkit.stats.Study;
import org.motifex.toolkit.stats.StudyOptions;
import org.motifex.toolkit.stats.Subject;

/** {@code motifex plot library}. */
public final class LibraryPlotCommand implements Command {
    private static final int MOST_SETS = 6;

    @Override
    public String name() {
        return "plot library";
    }

    @Override
    public String description() {
        return "A histogram of the best significance that each motif can reach.";
    }

    @Override
    public String details() {
        return "It counts the best_significance of 'stats --summary', with bars for each --length and --composition.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot library -m vertebrates.jaspar --length 250,2500,25k -o library.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return MotifPlots.arguments(MotifPlots.without(
                SharedOptions.join(StudyOptions.SEARCH, StudyOptions.SAMPLING),
                SharedOptions.P_VALUE,
                SharedOptions.SCORE));
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(SignificanceMethod.class);
    }

    @Override
    public void run(CommandContext context) {
        Study study = Study.of(context);
        List<Trial> trials = study.trials().stream().distinct().toList();
        int sets = trials.size() * Math.max(1, study.compositions().size());
        if (sets > MOST_SETS) {
            throw new UsageException(sets + " sets of bars cannot be told apart; ask for at most " + MOST_SETS
                    + ", with fewer lengths or compositions");
        }
        List<Study.Case> cases = study.cases();
        List<List<Marked<Probability>>> found = study.search()
                .context()
                .inParallel(cases.size(), index -> best(cases.get(index).subject(), trials));
        Map<String, List<Probability>> chances = new LinkedHashMap<>();
        Exactness exactness = Exactness.EXACT;
        int missing = 0;
        for (int index = 0; index < cases.size(); index++) {
            for (int trial = 0; trial < trials.size(); trial++) {
                String label = "L=" + Counts.of(trials.get(trial).length()) + " "
                        + cases.get(index).composition();
                List<Probability> set = chances.computeIfAbsent(label.strip(), unused -> new ArrayList<>());
                Marked<Probability> chance = found.get(index).get(trial);
                if (chance.value().isZero()) {
                    missing++;
                } else {
                    set.add(chance.value());
                    exactness = exactness.and(chance.exactness());
                }
            }
        }
        if (missing > 0) {
            context.warn("the plot leaves out " + missing + " of " + cases.size() * trials.size()
                    + " values, where a motif cannot match or a simulation never met its highest score");
        }
        String title =
                "Best significance of " + Counts.of(study.search().motifs().size(), "motif")
                        + (sets == 1 ? " in " + Counts.of(trials.get(0).length(), "residue") : "");
        context.results().picture(LibraryHistogram.of(title, exactness.label("chance of the highest score"), chances));
    }

    /** The chance of the highest score in each trial, or zero if it is unknown. */
    private static List<Marked<Probability>> best(Subject subject, List<Trial> trials) {
        Target target = subject.unrestricted();
        ScoreDistribution single = target.distribution();
        if (single.size() == 0 || single.isBeyondSample(single.score(single.size() - 1))) {
            return trials.stream()
                    .map(trial -> new Marked<>(Probability.ZERO, Exactness.EXACT))
                    .toList();
        }
        int highest = single.score(single.size() - 1);
        return trials.stream()
                .map(trial -> subject.bestScore(target, trial))
                .map(best -> new Marked<>(
                        best.value().isBeyondSample(highest)
                                ? Probability.ZERO
                                : best.value().atLeast(highest),
                        best.exactness()))
                .toList();
    }
}
