package org.motifex.plugins.patterns;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.motifex.api.Probability;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.pattern.Part;
import org.motifex.api.search.ScoreDistribution;
import org.motifex.api.search.Target;
import org.motifex.api.sequence.Background;

/**
 * The true chance of each product at each placement of a pattern of {@link Columns}. It reads a placement letter by
 * letter, and keeps the chance of each state: the background's context and every part's score so far.
 */
final class JointScores {
    private static final int WORK_LIMIT = 1 << 19;
    private static final int MOST_LAYOUTS = 1 << 13;

    /** A part with more scores than this would only use up the work limit. */
    private static final int MOST_SCORES = 1 << 11;

    /** The states' chances are plain doubles, which parts any rarer could make underflow. */
    private static final double LEAST_LOG10 = -200;

    /** One placement and the products at it. */
    record Placed(Layout layout, List<Products.Term> terms) {}

    /**
     * A part's columns, with the least score that can still match after each.
     *
     * @param needed one for each column
     */
    private record Scorer(Part part, Columns columns, List<Long> needed) {}

    /**
     * A part at a start.
     *
     * @param cell where a state keeps its score. Forbidden sites that are never open together share one.
     */
    private record Window(Scorer scorer, int start, int cell, boolean forbidden) {
        int end() {
            return start + scorer.columns().width();
        }
    }

    private final PartTargets targets;
    private final Background background;
    private final int memory;
    private final Map<Part, Scorer> scorers = new HashMap<>();
    private final Map<List<Window>, List<Products.Term>> known = new HashMap<>();
    private long work;

    private JointScores(PartTargets targets, Background background, int memory) {
        this.targets = targets;
        this.background = background;
        this.memory = memory;
    }

    /**
     * Every placement, where no forbidden part matches; or nothing, for other models or beyond the work limit.
     *
     * @param margin the residues that the record has on each side of a placement
     */
    static Optional<List<Placed>> of(
            List<List<Part>> choices,
            List<Part> forbidden,
            int margin,
            PartTargets targets,
            Background background,
            int memory) {
        boolean feasible = choices.stream().mapToDouble(JointScores::layouts).sum() <= MOST_LAYOUTS
                && forbidden.stream().allMatch(part -> Overlaps.unstepped(part) instanceof Columns)
                && choices.stream().allMatch(choice -> isSimple(choice, targets));
        if (!feasible) {
            return Optional.empty();
        }
        JointScores joint = new JointScores(targets, background, memory);
        List<Placed> placed = choices.stream()
                .flatMap(Layout::all)
                .takeWhile(layout -> joint.work <= WORK_LIMIT)
                .map(layout -> new Placed(
                        layout, joint.known.computeIfAbsent(joint.windows(layout, forbidden, margin), joint::products)))
                .toList();
        return joint.work <= WORK_LIMIT ? Optional.of(placed) : Optional.empty();
    }

    private static double layouts(List<Part> choice) {
        return choice.stream().mapToDouble(Part::starts).reduce(1, (one, other) -> one * other);
    }

    private static boolean isSimple(List<Part> choice, PartTargets targets) {
        double log10 = 0;
        for (Part part : choice) {
            Target target = targets.of(part);
            ScoreDistribution scores = target.distribution();
            if (!(Overlaps.unstepped(part) instanceof Columns)
                    || scores.size() - scores.indexOf(target.minScore().orElseThrow()) > MOST_SCORES) {
                return false;
            }
            log10 += target.pValue(Score.LIMIT).log10();
        }
        return log10 > LEAST_LOG10;
    }

    /** The windows by their starts, with gaps cut to the chain's memory so that distant placements are all alike. */
    private List<Window> windows(Layout layout, List<Part> forbidden, int margin) {
        List<Window> windows = new ArrayList<>();
        int cells = 1;
        for (Layout.Site site : layout.sites()) {
            windows.add(new Window(scorer(site.part()), site.start(), cells++, false));
        }
        for (Part part : forbidden) {
            int width = part.model().minLength();
            for (int index = 0; index < part.starts(); index++) {
                windows.add(new Window(scorer(part), layout.site(part, index).start(), cells + index % width, true));
            }
            cells += width;
        }
        work += windows.size();
        long first = (long) layout.start() - margin;
        long last = (long) layout.end() + margin;
        windows.removeIf(window -> window.start() < first || window.end() > last);
        windows.sort(Comparator.comparingInt(Window::start));
        List<Window> closer = new ArrayList<>();
        int shift = windows.get(0).start();
        int end = shift;
        for (Window window : windows) {
            shift += (int) Math.max(0, (long) window.start() - end - memory);
            end = Math.max(end, window.end());
            closer.add(new Window(window.scorer(), window.start() - shift, window.cell(), window.forbidden()));
        }
        return closer;
    }

    private Scorer scorer(Part part) {
        return scorers.computeIfAbsent(part, unused -> {
            Columns columns = (Columns) Overlaps.unstepped(part);
            long[] needed = new long[columns.width()];
            long rest = targets.of(part).minScore().orElseThrow();
            for (int column = needed.length - 1; column >= 0; column--) {
                needed[column] = rest;
                int best = Columns.FORBIDDEN;
                for (int code = 0; code < background.alphabet().size(); code++) {
                    best = Math.max(best, columns.weight(column, code));
                }
                rest -= best;
            }
            return new Scorer(part, columns, Arrays.stream(needed).boxed().toList());
        });
    }

    /** A state is the context and then the cells. It is held in a buffer, which is compared by its content. */
    private List<Products.Term> products(List<Window> windows) {
        int cells = 1 + windows.stream().mapToInt(Window::cell).max().orElseThrow();
        int end = windows.stream().mapToInt(Window::end).max().orElseThrow();
        Map<IntBuffer, Double> states = new HashMap<>();
        for (int context = 0; context < background.contexts() && work++ <= WORK_LIMIT; context++) {
            states.put(IntBuffer.allocate(cells).put(0, context), background.contextProbability(context));
        }
        List<Window> open = new ArrayList<>();
        int opened = 0;
        for (int position = 0; position < end && work <= WORK_LIMIT; position++) {
            while (opened < windows.size() && windows.get(opened).start() == position) {
                open.add(windows.get(opened++));
            }
            states = advanced(states, open, position);
            int next = position + 1;
            open.removeIf(window -> window.end() == next);
        }
        List<Window> required = windows.stream()
                .filter(window -> !window.forbidden())
                .sorted(Comparator.comparingInt(Window::cell))
                .toList();
        Map<Probability, Double> masses = new TreeMap<>();
        states.forEach((state, chance) -> masses.merge(
                required.stream()
                        .map(window -> targets.of(window.scorer().part()).pValue(state.get(window.cell())))
                        .reduce(Probability.ONE, Probability::times),
                chance,
                Double::sum));
        return masses.entrySet().stream()
                .map(mass -> new Products.Term(mass.getKey(), Probability.of(mass.getValue())))
                .toList();
    }

    private Map<IntBuffer, Double> advanced(Map<IntBuffer, Double> states, List<Window> open, int position) {
        int letters = background.alphabet().size();
        Map<IntBuffer, Double> next = new HashMap<>();
        work += (long) states.size() * letters * (1 + open.size() / 4);
        if (work <= WORK_LIMIT) {
            states.forEach((state, chance) -> {
                for (int code = 0; code < letters; code++) {
                    int[] cells = state.array().clone();
                    cells[0] = background.nextContext(state.get(0), code);
                    if (read(cells, open, position, code)) {
                        next.merge(
                                IntBuffer.wrap(cells), chance * background.transition(state.get(0), code), Double::sum);
                    }
                }
            });
        }
        return next;
    }

    /** Adds a letter's weights to the cells, and tells whether the placement can still be a hit. */
    private static boolean read(int[] cells, List<Window> open, int position, int code) {
        for (Window window : open) {
            int column = position - window.start();
            int before = cells[window.cell()];
            int weight = window.scorer().columns().weight(column, code);
            boolean failed = before == Columns.FORBIDDEN
                    || weight == Columns.FORBIDDEN
                    || before + weight < window.scorer().needed().get(column);
            boolean last = position + 1 == window.end();
            if (window.forbidden() ? last && !failed : failed) {
                return false;
            }
            int lost = last ? 0 : Columns.FORBIDDEN;
            cells[window.cell()] = failed ? lost : before + weight;
        }
        return true;
    }
}
