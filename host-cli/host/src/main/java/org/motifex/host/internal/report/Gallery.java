package org.motifex.host.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.motifex.api.graphics.GraphicsDevice;
import org.motifex.api.graphics.Picture;
import org.motifex.api.motif.Motif;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.host.internal.plot.Axis;
import org.motifex.host.internal.plot.CompactLogo;
import org.motifex.host.internal.plot.HitMap;
import org.motifex.host.internal.plot.Profile;
import org.motifex.host.internal.plot.ProfilePlot;
import org.motifex.host.internal.plot.SignificanceChart;
import org.motifex.host.internal.plot.SignificanceChart.Curve;
import org.motifex.host.internal.plugin.Installed;
import org.motifex.host.internal.plugin.PluginKind;
import org.motifex.host.internal.run.RunContext;

/** Draws the pictures of a page on the device that takes the ending {@code svg}. With no such device there are none. */
public final class Gallery {
    /** The most motifs in one plot. Tables have all the motifs. */
    public static final int MOST_PLOTTED = 6;

    private final RunContext context;
    private final UnaryOperator<Motif> portrait;
    private final Optional<Installed<GraphicsDevice>> device;

    /**
     * A gallery that draws on the threads of a run, and against its background.
     *
     * @param portrait gives the form of a motif that its logo is drawn from
     */
    public Gallery(RunContext context, UnaryOperator<Motif> portrait, Consumer<String> warnings) {
        this.portrait = portrait;
        this.context = context;
        device = context.plugins()
                .best(PluginKind.DEVICE, plugin -> plugin.extensions().contains("svg"), plugin -> 0);
        if (device.isEmpty()) {
            warnings.accept(
                    "the report has no pictures, because no device writes SVG; add the jar of one to a plugin folder");
        }
    }

    /** Adds a section of plots to a page. */
    public void addPlots(Page page, List<Picture> plots) {
        page.figures(
                "Plots", plots.stream().flatMap(plot -> draw(plot).stream()).toList());
    }

    /** A small logo for each motif that reduces to columns. */
    public List<Optional<Image>> logos(List<Motif> motifs) {
        return context.inParallel(
                motifs.size(),
                index -> Profile.of(portrait.apply(motifs.get(index)), context.background())
                        .map(CompactLogo::new)
                        .flatMap(this::draw));
    }

    /** One plot of the motifs' logos with their axes, if they are few enough. */
    public Optional<Picture> largeLogos(List<Motif> motifs) {
        return Optional.of(motifs)
                .filter(few -> few.size() <= ProfilePlot.MAX_ROWS)
                .map(few -> few.stream()
                        .flatMap(motif -> Profile.of(portrait.apply(motif), context.background()).stream())
                        .toList())
                .filter(profiles -> !profiles.isEmpty())
                .map(profiles -> new ProfilePlot(ProfilePlot.Form.LOGO, profiles));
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

    private Optional<Image> draw(Picture picture) {
        return device.map(svg -> Image.of(picture, svg));
    }
}
