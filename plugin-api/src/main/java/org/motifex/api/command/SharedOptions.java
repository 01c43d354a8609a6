package org.motifex.api.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Parameter;
import org.motifex.api.model.Ambiguity;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Strand;

/**
 * The options that mean the same in every command. A command lists those that it takes among its {@link
 * Command#arguments}, and the host applies them to what the {@link CommandContext} gives.
 */
public final class SharedOptions {
    /** The operand behind {@link CommandContext#sequences()}. */
    public static final Option<Path> SEQUENCES = Option.input(
                    "sequences", "SEQUENCES", "Sequence files, plain or compressed; - is standard input.")
            .asOperand()
            .repeatable();

    /** {@code -m}: files of motifs. */
    public static final Option<Path> MOTIF_FILES = Option.input(
                    "motifs",
                    "FILE",
                    "A motif file of any format, a folder of them, or @NAME for a library. May be repeated.")
            .alsoCalled("-m")
            .repeatable();

    /** {@code -e}: motifs written out. */
    public static final Option<String> EXPRESSIONS = text(
                    "expression", "MOTIF", "A motif written out: 'CLASS DEFINITION key=value ...'. May be repeated.")
            .alsoCalled("-e")
            .repeatable();

    /** {@code --id}: which motifs to take from the files. */
    public static final Option<String> IDS = text("id", "ID", "Take only these motifs from the files, by ID or name.")
            .commaSeparated();

    /** {@code -p}: the highest p-value of a hit. */
    public static final Option<Double> P_VALUE = Option.of(Parameter.probability(
                    "p-value",
                    "The highest p-value of a hit, for all motifs. Without it, motifs that have no "
                            + "cut-off of their own get 1e-4."))
            .alsoCalled("-p");

    /** {@code --score}: the lowest score of a hit. */
    public static final Option<Double> SCORE = Option.of(Parameter.number("score", -1e6, 1e6, ""))
            .describedAs("S", "The lowest score of a hit, instead of a p-value.");

    /** {@code --strand}: both by default. A command that does not take it reads the forward strand. */
    public static final Option<List<Strand>> STRAND = Option.of(
                    "strand", "STRAND", "both (default), + or -.", SharedOptions::strands)
            .completing(List.of("both", "+", "-"))
            .byDefault("both");

    /** {@code --alphabet}. */
    public static final Option<Alphabet> ALPHABET =
            Option.choice("alphabet", "NAME", "dna, rna or protein. By default it is detected.", Alphabet.class);

    /** {@code --background}: the random model. */
    public static final Option<String> BACKGROUND = text(
            "background",
            "MODEL",
            "uniform, dayhoff, input, input:K for a Markov chain of order K, a file in MEME's format, a "
                    + "configured @NAME, or a list such as A=0.33,C=0.17,G=0.17,T=0.33. The default is "
                    + "uniform for nucleotides and the average composition for protein.");

    /** {@code --weights}: the name of a weighting scheme. */
    public static final Option<String> SCHEME = oneOf(
            "weights",
            "SCHEME",
            "How counts become weights: proportional (default), constant, substitution, hertz, " + "staden or raw.",
            List.of("proportional", "constant", "substitution", "hertz", "staden", "raw"));

    /** {@code --pseudocount}. */
    public static final Option<Weighting.Pseudocount> PSEUDOCOUNT = Option.of(
            "pseudocount",
            "X",
            "The total added to each column: 0.1 by default, or auto for min(4, sqrt N).",
            SharedOptions::pseudocount);

    /** {@code --substitutions}: a table of rates for pseudocounts. */
    public static final Option<Path> SUBSTITUTIONS = Option.input(
            "substitutions", "FILE", "Your own table of substitution rates. Implies --weights substitution.");

    /** {@code --method}: the significance method. */
    public static final Option<String> METHOD = text(
                    "method",
                    "NAME",
                    "The significance method. The default, auto, is the most exact that takes the motif.")
            .byDefault("auto");

    /** {@code --engine}: the search engine. */
    public static final Option<String> ENGINE = text(
                    "engine",
                    "NAME",
                    "The search engine, for the motifs that it takes. The default, auto, is the fastest.")
            .byDefault("auto");

    /** {@code --regions}: the only intervals to read. */
    public static final Option<Path> REGIONS = Option.input(
            "regions", "BED", "Search only within these intervals. Hits keep the positions of their records.");

    /** {@code --lift}: where the start in a record's name counts from. */
    public static final Option<String> LIFT = oneOf(
            "lift",
            "0|1",
            "Give genome positions for records named like chr1:100-300(-), whose start counts "
                    + "from 0 (bedtools) or 1 (samtools).",
            List.of("0", "1"));

    /** {@code --circular}. */
    public static final Option<Boolean> CIRCULAR =
            Option.flag("circular", "Find sites across the origin of every record.");

    /** {@code --linear}. */
    public static final Option<Boolean> LINEAR =
            Option.flag("linear", "Take every record as linear, whatever its file says.");

    /** {@code --mask-lower-case}. */
    public static final Option<Boolean> MASK_LOWER_CASE =
            Option.flag("mask-lower-case", "Read lower-case letters as N, or X in protein.");

    /** {@code --ambiguous}: what ambiguous letters match. */
    public static final Option<Ambiguity> AMBIGUOUS = Option.choice(
                    "ambiguous",
                    "POLICY",
                    "For ambiguous letters in the sequences: skip (default), mean weight, or any overlap.",
                    Ambiguity.class)
            .byDefault("skip");

    /** {@code --seed}, which is 1 by default. */
    public static final Option<Long> SEED = Option.of(
                    "seed", "S", "The seed of all random choices; 1 by default.", SharedOptions::seed)
            .byDefault("1");

    /** {@code --threads}. */
    public static final Option<Integer> THREADS = Option.of(Parameter.integer(
            "threads", 1, 4096, "The number of threads; all cores by default. The results do not depend on it."));

    /** {@code --format} for a command whose result is a {@link Results#table}. */
    public static final Option<String> TABLE_FORMAT = tableFormat();

    /** {@code --device} for a command that gives a {@link Results#picture}. */
    public static final Option<String> DEVICE =
            text("device", "NAME", "The graphics device. By default the ending of the picture's file name chooses it.");

    /** {@code --plot}, the file for the picture of a command whose main result is something else. */
    public static final Option<Path> PLOT =
            Option.output("plot", "FILE", "Also draw the picture, as SVG or PNG by the name's ending.");

    /** {@code --report}: an HTML page beside the results. */
    public static final Option<Path> REPORT = Option.output(
            "report",
            "FILE.html",
            "Also write one self-contained page, with logos, plots and tables to sort and filter.");

    /** Which motifs to use. */
    public static final List<Option<?>> MOTIFS = List.of(MOTIF_FILES, EXPRESSIONS, IDS);

    /** How counts become weights. */
    public static final List<Option<?>> WEIGHTS = List.of(SCHEME, PSEUDOCOUNT, SUBSTITUTIONS);

    /** Everything that decides what a hit is, and the threads. */
    public static final List<Option<?>> SEARCH = join(
            MOTIFS, List.of(P_VALUE, SCORE, STRAND, ALPHABET, BACKGROUND), WEIGHTS, List.of(METHOD, ENGINE, THREADS));

    /** Which parts of the sequences are read, and how their records and letters are taken. */
    public static final List<Option<?>> READING = List.of(REGIONS, LIFT, CIRCULAR, LINEAR, MASK_LOWER_CASE, AMBIGUOUS);

    private SharedOptions() {}

    /** {@link #TABLE_FORMAT} with further choices, for which the command writes to {@link Results#stream} itself. */
    public static Option<String> tableFormat(String... own) {
        List<String> names = new ArrayList<>(List.of("tsv", "csv", "jsonl"));
        names.addAll(List.of(own));
        Option<String> plain = oneOf("format", "NAME", "The format of the table: tsv (default), csv or jsonl.", names);
        Parameter<String> parameter = plain.parameter();
        return Option.of("format", "NAME", parameter.description(), new TableFormats(parameter.parser()))
                .completing(names)
                .byDefault("tsv");
    }

    /** All such parsers are equal, so that the host knows the option whatever its choices. */
    private record TableFormats(Function<String, String> parser) implements Function<String, String> {
        @Override
        public String apply(String text) {
            return parser.apply(text);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof TableFormats;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    /** Several lists of options as one. */
    @SafeVarargs
    public static List<Option<?>> join(List<? extends Option<?>>... lists) {
        List<Option<?>> all = new ArrayList<>();
        for (List<? extends Option<?>> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    /** Their parser tells these from a command's own option of the same name. */
    private static Option<String> text(String name, String syntax, String description) {
        return Option.of(name, syntax, description, SharedOptions::same);
    }

    private static String same(String text) {
        return text;
    }

    private static Option<String> oneOf(String name, String syntax, String description, List<String> words) {
        Function<String, String> parser = text -> {
            String word = text.toLowerCase(Locale.ROOT);
            if (!words.contains(word)) {
                throw new IllegalArgumentException(
                        String.join(", ", words.subList(0, words.size() - 1)) + " or " + words.get(words.size() - 1));
            }
            return word;
        };
        return Option.of(name, syntax, description, parser).completing(words);
    }

    private static List<Strand> strands(String text) {
        return switch (text) {
            case "both" -> List.of(Strand.FORWARD, Strand.REVERSE);
            case "+" -> List.of(Strand.FORWARD);
            case "-" -> List.of(Strand.REVERSE);
            default -> throw new IllegalArgumentException("both, + or -");
        };
    }

    private static Weighting.Pseudocount pseudocount(String text) {
        return text.equals("auto")
                ? Weighting.Pseudocount.AUTO
                : Weighting.Pseudocount.of(
                        Parameter.number("", 0, 1e9, "").parser().apply(text));
    }

    private static Long seed(String text) {
        try {
            return Long.valueOf(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("a whole number", e);
        }
    }
}
