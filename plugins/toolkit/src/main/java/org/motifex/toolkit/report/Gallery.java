package org.motifex.toolkit.report;

import java.util.List;
import java.util.Optional;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.graphics.Picture;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Background;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.CompactLogo;
import org.motifex.toolkit.plot.HitMap;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.plot.ProfilePlot;
import org.motifex.toolkit.plot.SignificanceChart;
import org.motifex.toolkit.plot.SignificanceChart.Curve;

/** The logos and plots of a search's motifs, for a report. */
public final class Gallery {
    /** The most motifs in one plot. Tables have all the motifs. */
    public static final int MOST_PLOTTED = 6;

    private final List<Optional<Profile>> profiles;

    /** A gallery of motifs whose weights are plain log-odds against a background, so that a logo shows their counts. */
    public Gallery(List<Motif> motifs, Background background) {
        profiles = motifs.stream().map(motif -> Profile.of(motif, background)).toList();
    }

    /** The gallery of a search's motifs. */
    public static Gallery of(MotifSearch search) {
        return new Gallery(
                search.reweighed(Weighting.proportional(Weighting.Pseudocount.of(0))),
                search.context().background());
    }

    /** A small logo for each motif that reduces to columns. */
    public List<Optional<Picture>> logos() {
        return profiles.stream()
                .map(profile -> profile.<Picture>map(CompactLogo::new))
                .toList();
    }

    /** One plot of the motifs' logos with their axes, if they are few enough. */
    public Optional<Picture> largeLogos() {
        List<Profile> drawable = profiles.stream().flatMap(Optional::stream).toList();
        return profiles.size() > ProfilePlot.MAX_ROWS || drawable.isEmpty()
                ? Optional.empty()
                : Optional.of(new ProfilePlot(ProfilePlot.Form.LOGO, drawable));
    }

    /** A plot of p-value against score for the first few motifs that have more than one score. */
    public static Optional<Picture> significance(List<Target> targets) {
        List<Curve<ScoreDistribution>> curves = targets.stream()
                .filter(target ->
                        target.minScore().isPresent() && target.distribution().size() > 1)
                .limit(MOST_PLOTTED)
                .map(target -> Curve.of(HitMap.label(target.motif()), target.distribution()))
                .toList();
        return curves.isEmpty()
                ? Optional.empty()
                : Optional.of(chart(curves, targets.size()).againstScore("score at one start", curves));
    }

    /** A chart whose title names its only curve, or says how many of the motifs it shows. */
    public static SignificanceChart chart(List<? extends Curve<?>> curves, int motifs) {
        String shown = curves.size() == 1 ? curves.get(0).label() : curves.size() + " motifs";
        String omitted = curves.size() < motifs ? "; " + (motifs - curves.size()) + " left out" : "";
        return new SignificanceChart("Significance of " + shown + omitted, Axis.Scale.LOGARITHMIC);
    }
}
