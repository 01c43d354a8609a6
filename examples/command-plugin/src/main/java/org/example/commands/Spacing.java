package org.example.commands;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.motifex.api.Parameter;
import org.motifex.api.command.Column;
import org.motifex.api.command.Command;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.Table;
import org.motifex.api.graphics.Canvas;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Picture;
import org.motifex.api.graphics.Point;
import org.motifex.api.hit.Hit;

/** Counts the pairs of sites at each distance. A peak suggests factors that bind together. */
public final class Spacing implements Command {
    private static final Option<Integer> MAX = Option.of(Parameter.integer("max", 1, 999, "Longest distance (50)."));

    @Override
    public String name() {
        return "spacing";
    }

    @Override
    public String description() {
        return "Count the pairs of sites at each distance, from start to start.";
    }

    @Override
    public List<Option<?>> arguments() {
        return SharedOptions.join(
                SharedOptions.SEARCH, List.of(MAX, SharedOptions.PLOT, SharedOptions.SEQUENCES.required()));
    }

    @Override
    public void run(CommandContext context) {
        long[] pairs = new long[context.get(MAX).orElse(50) + 1];
        Queue<Hit> near = new ArrayDeque<>();
        context.search().scan(context.sequences().orElseThrow(), sink -> sink, (hit, motif) -> {
            near.removeIf(old -> !old.sequence().equals(hit.sequence()) || hit.start() - old.start() >= pairs.length);
            near.forEach(old -> pairs[(int) (hit.start() - old.start())]++);
            near.add(hit);
        });
        Table table = context.results().table(List.of(Column.integer("distance"), Column.integer("pairs")));
        IntStream.range(0, pairs.length).forEach(distance -> table.row(distance, pairs[distance]));
        List<Long> counts = Arrays.stream(pairs).boxed().toList();
        context.results().picture(new Bars("Pairs by distance", counts));
    }

    record Bars(String title, List<Long> counts) implements Picture {
        @Override
        public void draw(Canvas canvas) {
            double floor = canvas.geometry().height() - 50;
            double step = (canvas.geometry().width() - 100) / counts.size();
            long most = Collections.max(counts);
            canvas.text(title + "; tallest bar " + most, new Point(50, 25), Canvas.Alignment.LEFT, Ink.BLACK);
            for (int bar = 0; bar < counts.size(); bar++) {
                Point foot = new Point(50 + step * (bar + 0.5), floor);
                Point top = new Point(foot.x(), floor - (floor - 50) * counts.get(bar) / Math.max(1, most));
                canvas.line(List.of(foot, top), new Pen(Ink.BLUE, Math.min(8, step / 2), List.of()));
                if (bar % (1 + counts.size() / 11) == 0) {
                    canvas.text("" + bar, new Point(foot.x(), floor + 25), Canvas.Alignment.CENTRE, Ink.BLACK);
                }
            }
        }
    }
}
