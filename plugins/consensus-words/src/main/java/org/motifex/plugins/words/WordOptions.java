package org.motifex.plugins.words;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Parameter;
import org.motifex.api.Settings;
import org.motifex.api.discovery.DiscoveryContext;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.ReducedAlphabet;

/** The settings of the search, and what they come to. */
final class WordOptions {
    private static final int MAX_WIDTH = 64;

    static final Parameter<Integer> WIDTH = Parameter.integer(
            "width",
            1,
            MAX_WIDTH,
            "The letters in a word (default: 6, fewer in large alphabets, or the known word's).");
    static final Parameter<Integer> WINDOW = Parameter.integer(
            "window", 1, 1_000_000_000, "The residues in the sliding window (default: the whole length).");
    static final Parameter<Integer> MISMATCHES = Parameter.integer(
            "mismatches", 0, 16, "The most mismatches in an occurrence (default: a third of the width, at most 2).");
    static final Parameter<Integer> INSERTIONS =
            Parameter.integer("insertions", 0, 4, "The most letters that an occurrence adds to the word (default: 0).");
    static final Parameter<Integer> DELETIONS =
            Parameter.integer("deletions", 0, 4, "The most letters of the word that an occurrence lacks (default: 0).");
    static final Parameter<Integer> TOP =
            Parameter.integer("top", 1, 1000, "The number of distinct words to report (default: 3).");
    static final Parameter<String> WORD =
            Parameter.text("word", "LETTERS", "Try only this word or, with a smaller --width, its subwords.");
    static final Parameter<String> ALIGN_ON = Parameter.text(
            "align-on", "best|WORD", "Align the sequences on the best word or a given one, and search again.");
    static final Parameter<Integer> ALIGN_WINDOW = Parameter.integer(
            "align-window", 1, 1_000_000_000, "The window in which to find the word to align on (default: --window).");
    static final Parameter<String> WEIGHTS = Parameter.text(
            "sequence-weights", "FILE", "Lines of a sequence's name and its weight (default: 1 for each).");
    static final Parameter<List<Edits>> NEIGHBOURHOODS = new Parameter<>(
            "neighbourhoods",
            "LIST",
            "The mismatches, insertions and deletions allowed at distances 1, 2 and so on, as in 1m,1m1i,1m1d.",
            Edits::parseAll);
    static final Parameter<List<Integer>> DISTANCE_WEIGHTS = new Parameter<>(
            "distance-weights",
            "LIST",
            "The score at each distance from 0, as in 1,0.5,0.2 (default: 1 - edits / width).",
            WordOptions::distanceWeights);
    static final Parameter<Integer> PER_WINDOW = new Parameter<>(
            "words-per-window",
            "N|all",
            "The best words of each window that --save-scores lists (default: 1).",
            WordOptions::wordCount);
    static final Parameter<Boolean> EITHER_STRAND =
            Parameter.flag("either-strand", "Count a word on either strand; otherwise sequences are read as given.");

    private WordOptions() {}

    static List<Parameter<?>> all() {
        return List.of(
                WIDTH,
                WINDOW,
                MISMATCHES,
                INSERTIONS,
                DELETIONS,
                NEIGHBOURHOODS,
                DISTANCE_WEIGHTS,
                TOP,
                PER_WINDOW,
                WORD,
                ALIGN_ON,
                ALIGN_WINDOW,
                WEIGHTS,
                ReducedAlphabet.LETTERS,
                EITHER_STRAND);
    }

    private static int wordCount(String text) {
        if (!text.matches("all|[1-9][0-9]{0,8}")) {
            throw new IllegalArgumentException("all or a whole number from 1");
        }
        return text.equals("all") ? Integer.MAX_VALUE : Integer.parseInt(text);
    }

    /** A line counts by its nearest occurrence, which is its best only if the weights never rise. */
    private static List<Integer> distanceWeights(String text) {
        List<Integer> weights = new ArrayList<>();
        int most = Neighbourhood.ONE;
        for (String field : text.split(",", -1)) {
            long weight = field.matches("[01]|[01]?\\.[0-9]{1,3}")
                    ? Math.round(Double.parseDouble(field) * Neighbourhood.ONE)
                    : -1;
            if (weight < (weights.isEmpty() ? 1 : 0) || weight > most) {
                throw new IllegalArgumentException(
                        "a list such as 1,0.5,0.2: from 1 to 0, to three decimals, not all 0 and never rising");
            }
            most = (int) weight;
            weights.add(most);
        }
        return weights;
    }

    static Rules rules(DiscoveryContext context) {
        Settings settings = context.run().settings();
        ReducedAlphabet spelling = ReducedAlphabet.of(settings, context.run().alphabet());
        int usual = Math.min(6, (int) (Math.log(300_000) / Math.log(spelling.size())));
        int width = settings.get(WIDTH)
                .or(() -> settings.get(WORD).map(word -> spelling.read(word).length))
                .orElse(usual);
        if (settings.get(ALIGN_ON).isPresent()
                ? settings.get(WINDOW).isEmpty()
                : settings.get(ALIGN_WINDOW).isPresent()) {
            throw new InputException("realigning needs both --align-on and --window", "add the one that is missing");
        }
        if (settings.get(NEIGHBOURHOODS).isPresent()
                && Stream.of(MISMATCHES, INSERTIONS, DELETIONS)
                        .anyMatch(limit -> settings.get(limit).isPresent())) {
            throw new InputException(
                    "--neighbourhoods sets the edits itself", "leave out --mismatches, --insertions and --deletions");
        }
        return new Rules(spelling, neighbourhood(width, settings), eitherStrand(settings, context.strands()));
    }

    static boolean eitherStrand(Settings settings, List<Strand> strands) {
        if (settings.isOn(EITHER_STRAND) && strands.size() < 2) {
            throw new InputException(
                    "--either-strand needs both strands of DNA or RNA", "leave it out, or use --strand both");
        }
        return settings.isOn(EITHER_STRAND);
    }

    static Neighbourhood neighbourhood(int width, Settings settings) {
        if (width < 1 || width > MAX_WIDTH) {
            throw new InputException(
                    "a word has 1 to " + MAX_WIDTH + " letters, not " + width, "give --width to try its subwords");
        }
        Optional<List<Edits>> chosen = settings.get(NEIGHBOURHOODS);
        Neighbourhood neighbourhood = chosen.map(list -> Neighbourhood.of(width, list))
                .orElseGet(() -> new Neighbourhood(
                        width,
                        settings.get(MISMATCHES).orElse(Math.min(2, width / 3)),
                        settings.get(INSERTIONS).orElse(0),
                        settings.get(DELETIONS).orElse(0)));
        int radius = neighbourhood.radius();
        int edits =
                IntStream.rangeClosed(0, radius).map(neighbourhood::edits).max().orElseThrow();
        if (edits >= width) {
            throw new InputException(
                    edits + " edits leave nothing of a word of " + width + " letters",
                    chosen.isPresent()
                            ? "allow fewer in --neighbourhoods"
                            : "lower --mismatches, --insertions or --deletions");
        }
        return weighted(neighbourhood, settings.get(DISTANCE_WEIGHTS).orElse(List.of()));
    }

    private static Neighbourhood weighted(Neighbourhood plain, List<Integer> weights) {
        int radius = plain.radius();
        if (!weights.isEmpty() && weights.size() != radius + 1) {
            throw new InputException(
                    "--distance-weights has " + weights.size() + " weights for the distances 0 to " + radius,
                    "give " + (radius + 1));
        }
        Neighbourhood weighted = plain.weighted(weights);
        if (IntStream.range(0, radius)
                .anyMatch(distance -> weighted.points(distance) < weighted.points(distance + 1))) {
            throw new InputException(
                    "one of --neighbourhoods has fewer edits than an earlier one, and would score more",
                    "list it first, or give --distance-weights");
        }
        return weighted;
    }

    /** The subwords of a known sequence, or else all words if they fit in memory. */
    static Vocabulary vocabulary(Optional<String> known, Rules rules, DiscoveryContext context) {
        Neighbourhood neighbourhood = rules.neighbourhood();
        if (known.isPresent()) {
            return KnownWords.in(rules.spelling().read(known.get()), neighbourhood);
        }
        double words = Math.pow(rules.spelling().size(), neighbourhood.width());
        String remedy = "lower --width, use fewer --letters or give a --word";
        if (words * (neighbourhood.radius() + 1) > 2e9) {
            throw new InputException(
                    "there are too many words of " + neighbourhood.width() + " letters to hold in memory", remedy);
        }
        double residues = context.sequences().stream().mapToDouble(Chunk::end).sum();
        context.requireMemory(WindowSearch.bytes(words, neighbourhood) + 4 * residues, remedy);
        return new AllWords(rules.spelling().size(), neighbourhood);
    }

    /** The sequences that have any weight, aligned at their starts. */
    static List<Line> lines(ReducedAlphabet spelling, DiscoveryContext context) {
        Optional<long[]> weights = context.run()
                .settings()
                .get(WEIGHTS)
                .map(file -> SequenceWeights.read(context.readText(Path.of(file)), context.names(), context::warn));
        Strand strand = spelling.alphabet().isNucleotide() ? Strand.FORWARD : Strand.NONE;
        boolean reversed = context.strands().equals(List.of(Strand.REVERSE));
        List<Line> lines = new ArrayList<>();
        for (int index = 0; index < context.sequences().size(); index++) {
            Chunk chunk = context.sequences().get(index);
            long weight = weights.isPresent() ? weights.get()[index] : SequenceWeights.ONE;
            Line line = new Line(index, Arrays.copyOf(chunk.codes(), chunk.end()), strand, 0, weight);
            if (weight > 0) {
                lines.add(reversed ? line.flipped(spelling) : line);
            }
        }
        return lines;
    }
}
