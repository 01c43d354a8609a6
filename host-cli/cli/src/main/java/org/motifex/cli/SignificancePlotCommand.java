package org.motifex.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Probability;
import org.motifex.api.graphics.Picture;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.search.Trial;
import org.motifex.host.internal.plot.Axis;
import org.motifex.host.internal.plot.HitMap;
import org.motifex.host.internal.plot.SignificanceChart;
import org.motifex.host.internal.plot.SignificanceChart.Curve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motifex plot significance}. */
@Command(
        name = "significance",
        header = "The chance of a match against its score or the length of the sequence.",
        description = "Each motif, --composition and, against score, --length has a curve."
                + " With no length, the chance is for one start.",
        footer = "%nExample:%n  motifex plot significance -m lexa.jaspar --length 250,10k,1M --log -o chance.svg")
final class SignificancePlotCommand extends MotifPlotSubcommand {
    private static final int MOST_CURVES = 12;
    private static final int STEPS = 24;

    @Mixin
    TrialOptions trialOptions = new TrialOptions();

    @Option(
            names = "--against",
            order = 100,
            paramLabel = "WHAT",
            description = "score, or length: from the least --length to the greatest, or up to the only one."
                    + " The default is score, unless the motifs have only one.")
    @Nullable
    Against against;

    @Option(
            names = "--density",
            order = 101,
            description = "Against score, give the chance of each score, and not of that or more.")
    boolean density;

    @Option(names = "--log", order = 102, description = "Make the axis of probability logarithmic.")
    boolean logarithmic;

    @Option(names = "--log-length", order = 103, description = "Plot against length, on a logarithmic axis.")
    boolean logLength;

    enum Against {
        SCORE,
        LENGTH
    }

    @Override
    TrialOptions trialOptions() {
        return trialOptions;
    }

    @Override
    Picture picture(Study study) {
        if ((density || against == Against.SCORE) && (logLength || against == Against.LENGTH)) {
            throw study.invocation()
                    .badUsage(
                            "a plot is against score (as with --density) or length (as with --log-length); choose one");
        }
        List<Study.Case> cases = study.cases();
        checkCurves(cases.size(), study);
        boolean byLength = logLength
                || against == Against.LENGTH
                || (against == null
                        && !density
                        && !trialOptions.shuffle
                        && cases.stream()
                                .allMatch(one -> one.subject()
                                                .unrestricted()
                                                .distribution()
                                                .size()
                                        <= 1));
        return byLength ? againstLength(cases, study) : againstScore(cases, study);
    }

    private Picture againstScore(List<Study.Case> cases, Study study) {
        List<Trial> trials = trialOptions.lengths.isEmpty() && sequenceFiles.isEmpty() ? List.of() : study.trials();
        checkCurves(cases.size() * trials.size(), study);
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
        String score =
                switch (trials.size()) {
                    case 0 -> "score at one start";
                    case 1 -> "best score in " + Counts.of(trials.get(0).length(), "random residue");
                    default -> "best score in L random residues";
                };
        return density ? chart(study).density(score, curves) : chart(study).againstScore(score, curves);
    }

    private Picture againstLength(List<Study.Case> cases, Study study) {
        if (trialOptions.shuffle) {
            throw study.invocation().badUsage("--shuffle has only the lengths of the sequences; plot it against score");
        }
        List<Trial> trials = study.trials();
        LongSummaryStatistics range = trials.stream().mapToLong(Trial::length).summaryStatistics();
        double least = (double) (trials.size() == 1 ? 1 : range.getMin());
        double most = (double) range.getMax();
        long[] lengths = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> (double) step / STEPS)
                .mapToLong(part ->
                        Math.round(logLength ? least * Math.pow(most / least, part) : least + part * (most - least)))
                .toArray();
        List<Curve<SortedMap<Long, Probability>>> curves = new ArrayList<>();
        study.setup()
                .context()
                .inOrder(
                        cases,
                        one -> Curve.of(
                                label(one, "", study),
                                one.subject().chancesByLength(trials.get(0), Arrays.stream(lengths))),
                        curves::add);
        return chart(study).againstLength(logLength ? Axis.Scale.LOGARITHMIC : Axis.Scale.COUNT, curves);
    }

    private SignificanceChart chart(Study study) {
        List<Motif> motifs = study.setup().motifs();
        String of = motifs.size() == 1 ? HitMap.label(motifs.get(0)) : motifs.size() + " motifs";
        String under = trialOptions.compositions.size() == 1 ? " under " + trialOptions.compositions.get(0) : "";
        return new SignificanceChart("Significance of " + of + under, scale(logarithmic));
    }

    /** What tells a curve from the others. */
    private String label(Study.Case one, String length, Study study) {
        String motif = study.setup().motifs().size() == 1
                ? ""
                : HitMap.label(one.subject().motif());
        return Stream.of(length, motif, trialOptions.compositions.size() == 1 ? "" : one.composition())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static void checkCurves(int curves, Study study) {
        if (curves > MOST_CURVES) {
            throw study.invocation()
                    .badUsage(curves + " curves cannot be told apart; ask for at most " + MOST_CURVES
                            + ", with fewer motifs (--id), lengths or compositions");
        }
    }
}
