package org.motifex.plugins.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.Plugin;
import org.motifex.api.Probability;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.graphics.Picture;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.SignificanceMethod;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.HitMap;
import org.motifex.toolkit.plot.SignificanceChart;
import org.motifex.toolkit.plot.SignificanceChart.Curve;
import org.motifex.toolkit.stats.Study;
import org.motifex.toolkit.stats.StudyOptions;

/** {@code motifex plot significance}. */
public final class SignificancePlotCommand implements Command {
    private static final int MOST_CURVES = 12;
    private static final int STEPS = 24;
    private static final Option<Against> AGAINST = Option.choice(
            "against",
            "WHAT",
            "score, or length: from the least --length to the greatest, or up to the only one."
                    + " The default is score, unless the motifs have only one.",
            Against.class);
    private static final Option<Boolean> DENSITY =
            Option.flag("density", "Against score, give the chance of each score, and not of that or more.");
    private static final Option<Boolean> Z_SCORE = Option.flag(
            "z-score", "Against score, measure it in standard deviations from its mean, beside the Gumbel limit.");
    private static final Option<Boolean> LOG = Option.flag("log", "Make the axis of probability logarithmic.");
    private static final Option<Boolean> LOG_LENGTH =
            Option.flag("log-length", "Plot against length, on a logarithmic axis.");

    private enum Against {
        SCORE,
        LENGTH
    }

    @Override
    public String name() {
        return "plot significance";
    }

    @Override
    public String description() {
        return "The chance of a match against its score or the length of the sequence.";
    }

    @Override
    public String details() {
        return "Each motif, --composition and, against score, --length has a curve."
                + " With no length, the chance is for one start.";
    }

    @Override
    public List<String> examples() {
        return List.of("motifex plot significance -m lexa.jaspar --length 250,10k,1M --log -o chance.svg");
    }

    @Override
    public List<Option<?>> arguments() {
        return MotifPlots.arguments(
                SharedOptions.join(StudyOptions.SEARCH, StudyOptions.SAMPLING),
                AGAINST,
                DENSITY,
                Z_SCORE,
                LOG,
                LOG_LENGTH);
    }

    @Override
    public List<Class<? extends Plugin>> uses() {
        return List.of(SignificanceMethod.class);
    }

    @Override
    public void run(CommandContext context) {
        Study study = Study.of(context);
        boolean byScore = context.isOn(DENSITY)
                || context.isOn(Z_SCORE)
                || context.all(AGAINST).contains(Against.SCORE);
        boolean byLength = context.isOn(LOG_LENGTH) || context.all(AGAINST).contains(Against.LENGTH);
        if (byScore && byLength) {
            throw new UsageException(
                    "a plot is against score (as with --density) or length (as with --log-length); choose one");
        }
        List<Study.Case> cases = study.cases();
        checkCurves(cases.size());
        if (!byScore && !byLength && !study.isShuffled()) {
            byLength = cases.stream()
                    .allMatch(one -> one.subject().unrestricted().distribution().size() <= 1);
        }
        context.results()
                .picture(byLength ? againstLength(cases, study, context) : againstScore(cases, study, context));
    }

    private static Picture againstScore(List<Study.Case> cases, Study study, CommandContext context) {
        List<Trial> trials = study.lengths().isEmpty() && study.sequences().isEmpty() ? List.of() : study.trials();
        checkCurves(cases.size() * trials.size());
        boolean reduced = context.isOn(Z_SCORE);
        List<Curve<ScoreDistribution>> curves = new ArrayList<>();
        for (Study.Case one : cases) {
            Target target = one.subject().unrestricted();
            if (trials.isEmpty()) {
                curves.add(Curve.of(label(one, "", study), target.distribution()));
            }
            for (Trial trial : trials) {
                String length = trials.size() == 1 ? "" : "L=" + Counts.of(trial.length());
                curves.add(Curve.of(label(one, length, study), one.subject().bestScore(target, trial)));
            }
        }
        String best = rank(context);
        String score =
                switch (trials.size()) {
                    case 0 -> "score at one start";
                    case 1 -> best + " in " + Counts.of(trials.get(0).length(), "random residue");
                    default -> best + " in L random residues";
                };
        if (reduced) {
            if (curves.size() == 1) {
                Curve<ScoreDistribution> only = curves.get(0);
                curves.set(
                        0, new Curve<>(HitMap.label(cases.get(0).subject().motif()), only.values(), only.exactness()));
            }
            curves = ZScores.of(curves, !trials.isEmpty());
            score = "Z of the " + score;
        }
        return context.isOn(DENSITY)
                ? chart(study, context).density(score, curves)
                : chart(study, context).againstScore(score, curves);
    }

    /** What the distribution in a whole sequence is of. */
    private static String rank(CommandContext context) {
        if (context.isGiven("whole")) {
            return "score of the whole";
        }
        return context.isGiven("occurrences") ? "score that --occurrences hits reach" : "best score";
    }

    private static Picture againstLength(List<Study.Case> cases, Study study, CommandContext context) {
        if (study.isShuffled()) {
            throw new UsageException("--shuffle has only the lengths of the sequences; plot it against score");
        }
        List<Trial> trials = study.trials();
        LongSummaryStatistics range = trials.stream().mapToLong(Trial::length).summaryStatistics();
        double least = (double) (trials.size() == 1 ? 1 : range.getMin());
        double most = (double) range.getMax();
        boolean logLength = context.isOn(LOG_LENGTH);
        long[] lengths = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> (double) step / STEPS)
                .mapToLong(part ->
                        Math.round(logLength ? least * Math.pow(most / least, part) : least + part * (most - least)))
                .toArray();
        List<Curve<SortedMap<Long, Probability>>> curves = study.search()
                .context()
                .inParallel(cases.size(), index -> {
                    Study.Case one = cases.get(index);
                    return Curve.of(
                            label(one, "", study),
                            one.subject().chancesByLength(trials.get(0), Arrays.stream(lengths)));
                });
        return chart(study, context).againstLength(logLength ? Axis.Scale.LOGARITHMIC : Axis.Scale.COUNT, curves);
    }

    private static SignificanceChart chart(Study study, CommandContext context) {
        List<Motif> motifs = study.search().motifs();
        String of = motifs.size() == 1 ? HitMap.label(motifs.get(0)) : motifs.size() + " motifs";
        String under = study.compositions().size() == 1
                ? " under " + study.compositions().get(0)
                : "";
        return new SignificanceChart("Significance of " + of + under, MotifPlots.scale(context.isOn(LOG)));
    }

    /** What tells a curve from the others. */
    private static String label(Study.Case one, String length, Study study) {
        String motif = study.search().motifs().size() == 1
                ? ""
                : HitMap.label(one.subject().motif());
        return Stream.of(length, motif, study.compositions().size() == 1 ? "" : one.composition())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static void checkCurves(int curves) {
        if (curves > MOST_CURVES) {
            throw new UsageException(curves + " curves cannot be told apart; ask for at most " + MOST_CURVES
                    + ", with fewer motifs (--id), lengths or compositions");
        }
    }
}
