package org.motifex.plugins.variants;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.command.Column;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Report;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Picture;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.Weighting;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.CompactLogo;
import org.motifex.toolkit.plot.Frame;
import org.motifex.toolkit.plot.Profile;

/** The picture and the report of a run's strongest effects. */
final class Overview {
    private static final int PICTURES = 12;

    /** The columns that stand next to the logo; the others follow in their usual order. */
    private static final List<String> LEADING = List.of(
            "motif",
            "name",
            "effect",
            "log10_ratio",
            "sequence",
            "position",
            "id",
            "ref",
            "alt",
            "ref_p_value",
            "alt_p_value");

    private final Tally tally;
    private final EffectTable table;
    private final MotifSearch search;

    /** Each motif without pseudocounts, so that its logo shows its counts. */
    private final IdentityHashMap<Motif, Motif> plain = new IdentityHashMap<>();

    Overview(Tally tally, EffectTable table, MotifSearch search) {
        this.tally = tally;
        this.table = table;
        this.search = search;
        List<Motif> reweighed = search.reweighed(Weighting.proportional(Weighting.Pseudocount.of(0)));
        for (int i = 0; i < reweighed.size(); i++) {
            plain.put(search.motifs().get(i), reweighed.get(i));
        }
    }

    void show(CommandContext context) {
        List<Effect> effects = tally.strongest();
        if (effects.isEmpty()) {
            context.warn("no variant has an effect, so there is none to draw; raise -p or lower --min-ratio");
        }
        context.results().picture(effects.isEmpty() ? new NoEffect() : picture(effects.get(0)));
        context.results().report().ifPresent(report -> fill(report, effects));
    }

    private void fill(Report report, List<Effect> effects) {
        tally.facts().forEach(report::fact);
        report.figures(
                "Strongest effects",
                effects.stream().limit(PICTURES).map(this::picture).toList());
        List<Column> columns = table.columns();
        List<String> names = columns.stream().map(Column::name).toList();
        List<Integer> order = Stream.concat(
                        LEADING.stream().map(names::indexOf),
                        IntStream.range(0, names.size()).boxed())
                .distinct()
                .toList();
        report.table(
                "Effects",
                note(effects.size()),
                order.stream().map(names::get).toList(),
                effects.stream()
                        .map(effect -> Column.format(columns, table.cells(effect)))
                        .map(cells -> order.stream()
                                .map(index -> shortened(names.get(index), cells.get(index)))
                                .toList())
                        .toList(),
                effects.stream()
                        .map(effect -> profile(effect).<Picture>map(CompactLogo::new))
                        .toList());
    }

    /** One long indel would push all later columns out of view. */
    private static String shortened(String column, String cell) {
        return column.equals("ref") || column.equals("alt") ? Frame.fit(cell, 14) : cell;
    }

    private static String note(int effects) {
        if (effects == 0) {
            return "No variant has an effect.";
        }
        return (effects < Tally.KEPT
                        ? Counts.of(effects, "effect") + " in all, the strongest first."
                        : "The " + effects + " strongest effects; the main output has all.")
                + " log10_ratio is above 0 if ALT has the stronger site.";
    }

    private Picture picture(Effect effect) {
        return new EffectPicture(effect, profile(effect), table.alphabet());
    }

    private Optional<Profile> profile(Effect effect) {
        Motif motif = effect.target().motif();
        return Profile.of(plain.getOrDefault(motif, motif), search.context().background());
    }

    private record NoEffect() implements Picture {
        @Override
        public String title() {
            return "No variant has an effect on these motifs at this cut-off";
        }

        @Override
        public double aspect() {
            return 0.04;
        }

        @Override
        public void draw(Canvas canvas) {
            Frame.drawTitle(canvas, title());
        }
    }
}
