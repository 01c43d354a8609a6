package org.motifex.plugins.variants;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Canvas.Alignment;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;
import org.motifex.plugins.variants.AlleleAlignment.Pair;
import org.motifex.plugins.variants.AlleleAlignment.Part;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.plot.Axis;
import org.motifex.toolkit.plot.Frame;
import org.motifex.toolkit.plot.Lettering;
import org.motifex.toolkit.plot.Profile;

/** One effect: both alleles along the forward strand, under the motif's logo as it lies on the stronger site. */
final class EffectPicture implements Picture {
    private static final int LONGEST_ALLELE = 12;
    private static final double WIDEST_COLUMN = 32;

    /** The character cells that the labels on the left and the scores on the right take. */
    private static final int LEFT = 7;

    private static final int RIGHT = 17;

    /** Heights, in lines of text: of the headings, of the logo, and of all below it. */
    private static final double HEAD = 3.4;

    private static final double LOGO = 7;
    private static final double BODY = 9.4;

    private final Effect effect;
    private final Window site;
    private final Optional<Profile> logo;
    private final List<Pair> pairs;

    EffectPicture(Effect effect, Optional<Profile> profile, Alphabet alphabet) {
        Window stronger = (effect.log10Ratio() > 0 ? effect.alt() : effect.ref()).orElseThrow();
        this.effect = effect;
        this.site = stronger;
        this.logo = profile.filter(one -> one.width() == stronger.end() - stronger.start())
                .map(one -> stronger.strand() == Strand.FORWARD ? one : one.reverseComplement());
        this.pairs = AlleleAlignment.of(effect, alphabet, logo.isPresent());
    }

    @Override
    public String title() {
        return variant() + ": " + outcome();
    }

    private String variant() {
        VcfRecord record = effect.change().record();
        return (record.id().equals(".") ? "" : Frame.fit(record.id(), 24) + " at ") + Frame.fit(record.sequence(), 24)
                + ":" + record.position() + " " + brief(record.ref()) + ">"
                + brief(effect.change().spelling());
    }

    private static String brief(String allele) {
        return allele.length() <= LONGEST_ALLELE
                ? allele
                : allele.substring(0, 4) + "..(" + Counts.of(allele.length(), "base") + ")";
    }

    private String outcome() {
        Motif motif = effect.target().motif();
        String label =
                Frame.fit(motif.name().contains(motif.id()) ? motif.name() : motif.id() + " " + motif.name(), 32);
        return switch (effect.kind()) {
            case GAIN, LOSS -> effect.kind() + " of " + label;
            case STRONGER, WEAKER -> effect.kind() + " " + label;
        };
    }

    private String subtitle() {
        String haplotype = effect.change().haplotype();
        return String.format(Locale.ROOT, "log10 ratio %+.2f", effect.log10Ratio())
                + (haplotype.equals(".") ? "" : "; haplotype " + haplotype)
                + (logo.isPresent() && site.strand() != Strand.FORWARD ? "; logo reverse-complemented" : "");
    }

    @Override
    public double aspect() {
        return 0.018 * (HEAD + (logo.isPresent() ? LOGO : 0) + BODY);
    }

    @Override
    public void draw(Canvas canvas) {
        new Drawing(canvas).draw();
    }

    /** The picture on one canvas. */
    private final class Drawing {
        private final Canvas canvas;
        private final double line;
        private final double cell;
        private final double step;

        /** Where each column begins, and then where the last ends. */
        private final double[] edges = new double[pairs.size() + 1];

        /** The foot of the logo, and the middles of the two rows of letters. */
        private final double foot;

        private final double refY;
        private final double altY;

        Drawing(Canvas canvas) {
            Canvas.Geometry size = canvas.geometry();
            this.canvas = canvas;
            this.line = size.cellHeight();
            this.cell = size.cellWidth();
            double room = size.width() - (LEFT + RIGHT) * cell;
            long breaks = pairs.stream().filter(pair -> pair.omitted() > 0).count();
            double breakWidth = Math.min(7 * cell, room / 3 / Math.max(1, breaks));
            this.step = Math.min(WIDEST_COLUMN, (room - breaks * breakWidth) / (pairs.size() - breaks));
            edges[0] = LEFT * cell + (room - breaks * breakWidth - step * (pairs.size() - breaks)) / 2;
            for (int column = 0; column < pairs.size(); column++) {
                edges[column + 1] = edges[column] + (pairs.get(column).omitted() > 0 ? breakWidth : step);
            }
            this.foot = (HEAD + (logo.isPresent() ? LOGO : 0)) * line;
            this.refY = foot + 2 * line;
            this.altY = foot + 4.2 * line;
        }

        void draw() {
            Frame.drawTitle(canvas, title());
            centre(subtitle(), 2 * line);
            runs(pair -> pair.part() == Part.CHANGE).forEach(run -> {
                if (canvas.geometry().inColour()) {
                    double top = logo.isPresent() ? HEAD * line : refY - line;
                    canvas.fill(box(run, top, altY + line).subList(0, 4), Ink.PALE);
                }
            });
            logo.ifPresent(this::drawLogo);
            drawAllele(true, effect.ref(), refY);
            drawAllele(false, effect.alt(), altY);
            Predicate<Pair> own = pair -> pair.differs() && pair.part() == Part.CHANGE;
            Predicate<Pair> others = pair -> pair.differs() && pair.part() != Part.CHANGE;
            runs(own).forEach(run -> canvas.line(box(run, refY - line, altY + line), Pen.of(Ink.BLACK)));
            Pen dashed = new Pen(Ink.BLACK, 1, List.of(4, 3));
            runs(others).forEach(run -> canvas.line(box(run, refY - line, altY + line), dashed));
            drawPositions();
            boolean slides = canvas.geometry().inColour()
                    && effect.change().record().ref().length()
                            != effect.change().spelling().length()
                    && pairs.stream().anyMatch(pair -> pair.part() == Part.CHANGE && !pair.differs());
            centre(
                    "Arrows: best windows. Box: changed bases." + (slides ? " Shade: where it can slide." : "")
                            + (pairs.stream().anyMatch(pair -> pair.omitted() > 0) ? " +N: bases left out." : "")
                            + (pairs.stream().anyMatch(others) ? " Dashed: neighbours." : ""),
                    foot + (BODY - 0.8) * line);
        }

        private void centre(String text, double y) {
            double width = canvas.geometry().width();
            canvas.text(Frame.fit(text, (int) (width / cell) - 2), new Point(width / 2, y), Alignment.CENTRE, Ink.GREY);
        }

        /** The runs of columns that pass a test, as their left and right edges. */
        private List<double[]> runs(Predicate<Pair> test) {
            return IntStream.range(0, pairs.size())
                    .filter(column ->
                            test.test(pairs.get(column)) && (column == 0 || !test.test(pairs.get(column - 1))))
                    .mapToObj(first -> new double[] {
                        edges[first],
                        edges[
                                first
                                        + (int) pairs.stream()
                                                .skip(first)
                                                .takeWhile(test)
                                                .count()]
                    })
                    .toList();
        }

        private List<Point> box(double[] run, double top, double bottom) {
            Point first = new Point(run[0], top);
            return List.of(first, new Point(run[1], top), new Point(run[1], bottom), new Point(run[0], bottom), first);
        }

        private int[] columns(Window window, ToIntFunction<Pair> index) {
            return IntStream.range(0, pairs.size())
                    .filter(column -> index.applyAsInt(pairs.get(column)) >= window.start()
                            && index.applyAsInt(pairs.get(column)) < window.end())
                    .toArray();
        }

        private void drawLogo(Profile profile) {
            int[] columns = columns(site, effect.log10Ratio() > 0 ? Pair::altIndex : Pair::refIndex);
            Axis bits = new Axis("", 0, profile.ceiling(), Axis.Scale.LINEAR);
            for (int position = 0; position < columns.length; position++) {
                Axis x = new Axis("", position + 0.5, position + 1.5, Axis.Scale.COUNT);
                int column = columns[position];
                Frame frame = new Frame(canvas, x, bits, edges[column], HEAD * line, edges[column + 1], foot);
                Lettering.FINE.stack(profile, position, frame);
            }
            double x = edges[0] - 0.5 * cell;
            double two = foot - 2 / profile.ceiling() * LOGO * line;
            Pen pen = Pen.of(Ink.BLACK);
            canvas.line(List.of(new Point(x, HEAD * line), new Point(x, foot), new Point(x - 4, foot)), pen);
            canvas.line(List.of(new Point(x, two), new Point(x - 4, two)), pen);
            canvas.text("2", new Point(x - cell, two), Alignment.RIGHT, Ink.BLACK);
            canvas.text("bits", new Point(x - cell, (two + foot) / 2), Alignment.RIGHT, Ink.BLACK);
            canvas.text("0", new Point(x - cell, foot), Alignment.RIGHT, Ink.BLACK);
        }

        private void drawAllele(boolean isRef, Optional<Window> best, double y) {
            int[] inside = best.map(window -> columns(window, isRef ? Pair::refIndex : Pair::altIndex))
                    .orElseGet(() -> new int[0]);
            for (int column = 0; column < pairs.size(); column++) {
                char letter =
                        isRef ? pairs.get(column).ref() : pairs.get(column).alt();
                boolean coloured = inside.length > 0 && column >= inside[0] && column <= inside[inside.length - 1];
                drawLetter(letter, column, y, coloured ? Lettering.base(letter) : Ink.GREY);
            }
            canvas.text(isRef ? "REF" : "ALT", new Point(edges[0] - 1.5 * cell, y), Alignment.RIGHT, Ink.BLACK);
            double x = edges[pairs.size()] + 1.5 * cell;
            if (best.isEmpty()) {
                canvas.text("no match", new Point(x, y), Alignment.LEFT, Ink.BLACK);
                return;
            }
            Window window = best.get();
            String score = String.format(Locale.ROOT, "score %.2f", Score.toDouble(window.score()));
            canvas.text(score, new Point(x, y - 0.45 * line), Alignment.LEFT, Ink.BLACK);
            canvas.text("p " + window.pValue().format(2), new Point(x, y + 0.45 * line), Alignment.LEFT, Ink.BLACK);
            double left = edges[inside[0]];
            double right = edges[inside[inside.length - 1] + 1];
            boolean forward = window.strand() == Strand.FORWARD;
            drawArrow(forward ? left : right, forward ? right : left, y + (isRef ? -1.4 : 1.4) * line);
        }

        private void drawLetter(char letter, int column, double y, Ink ink) {
            double x = (edges[column] + edges[column + 1]) / 2;
            int omitted = pairs.get(column).omitted();
            if (letter == AlleleAlignment.GAP) {
                canvas.line(
                        List.of(new Point(edges[column] + 0.2 * step, y), new Point(edges[column + 1] - 0.2 * step, y)),
                        new Pen(Ink.GREY, 2, List.of()));
            } else if (omitted > 0) {
                canvas.text("+" + omitted, new Point(x, y), Alignment.CENTRE, Ink.BLACK);
            } else if (letter != AlleleAlignment.BLANK) {
                double half = Math.min(0.6 * line, 0.6 * step);
                Lettering.FINE.letter(
                        letter,
                        canvas,
                        new Point(x - 0.36 * step, y - half),
                        new Point(x + 0.36 * step, y + half),
                        ink);
            }
        }

        private void drawArrow(double tail, double tip, double y) {
            double back = tip + Math.signum(tail - tip) * Math.min(10, step);
            canvas.line(List.of(new Point(tail, y), new Point(back, y)), new Pen(Ink.BLACK, 2, List.of()));
            canvas.fill(List.of(new Point(tip, y), new Point(back, y - 4.5), new Point(back, y + 4.5)), Ink.BLACK);
        }

        /** The positions in the genome of the first and the last letter of REF. */
        private void drawPositions() {
            List<Long> positions = pairs.stream()
                    .filter(pair -> pair.omitted() == 0 && pair.ref() != AlleleAlignment.GAP)
                    .map(pair -> effect.change().ref().position(pair.refIndex()))
                    .toList();
            if (!positions.isEmpty()) {
                double y = altY + 2.5 * line;
                String last = Counts.of(positions.get(positions.size() - 1));
                canvas.text(Counts.of(positions.get(0)), new Point(edges[0], y), Alignment.LEFT, Ink.BLACK);
                canvas.text(last, new Point(edges[pairs.size()], y), Alignment.RIGHT, Ink.BLACK);
            }
        }
    }
}
