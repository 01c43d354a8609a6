package org.motifex.toolkit.markov;

import java.util.Optional;
import org.motifex.api.command.RecordSink;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/**
 * Whether the sequences of a run fit its background, in letters and in pairs, judged from a sample.
 *
 * <p>Each letter is compared with what the background expects after the letters that really precede it. The differences
 * then form a martingale, so the G statistic stays within its chi-square law under a chain of any order. G / 2n is the
 * relative entropy D for each letter, and the chance of a typical word of w letters is wrong by exp(sqrt(2 w D)). A
 * misfit needs both a G beyond chance and a D that matters.
 */
public final class BackgroundFit {
    /** The D at which a word of 12 letters is wrong by a factor of 1.4. DNA of 45% GC is this far from uniform. */
    private static final double TOLERANCE = 0.005;

    /** Above the D that sampling gives an input whose composition varies from place to place. */
    private static final double LEAST_TOLERANCE = 0.0005;

    private static final double LOG_FALSE_ALARM = Math.log(1e-6);

    /** A cell in which about one count is expected adds up to this much to the mean of G, rather than 1. */
    private static final double SPARSE_CELL = 1.2;

    private static final int FEWEST_LETTERS = 1000;
    private static final int HIGHEST_ADVICE = 2;
    private static final double NOTABLE_GC_DEVIATION = 0.05;

    private final Background background;
    private final Alphabet alphabet;
    private final boolean estimated;
    private final boolean bothStrands;
    private final ResidueSample sample;

    /**
     * A check of the sequences that will pass through {@link #watching}.
     *
     * @param background as it was chosen, which describes the forward strand
     * @param estimated whether it was estimated from these very sequences
     */
    public BackgroundFit(Background background, boolean estimated, boolean bothStrands) {
        this.background = background;
        this.alphabet = background.alphabet();
        this.estimated = estimated;
        this.bothStrands = bothStrands;
        this.sample = new ResidueSample(alphabet);
    }

    /** A sink that samples the records on their way to another. */
    public RecordSink watching(RecordSink sink) {
        return sample.before(sink);
    }

    /** The warning, if the misfit matters for the p-values of single sites. */
    public Optional<String> warningForSites() {
        return warning(TOLERANCE);
    }

    /** Likewise for a motif with a site of some 10 letters in every record, over which the errors add up. */
    public Optional<String> warningForDiscovery() {
        return warning(Math.max(LEAST_TOLERANCE, Math.min(TOLERANCE, 0.1 / (double) sample.records())));
    }

    private Optional<String> warning(double tolerance) {
        if (estimated && background.order() > 0) {
            return Optional.empty();
        }
        byte[] codes = sample.codes();
        WordCounts counts = WordCounts.of(codes, alphabet, Math.max(HIGHEST_ADVICE, background.order()));
        if (counts.total(0) < FEWEST_LETTERS) {
            return Optional.empty();
        }
        // The advice and the run that follows it are judged by the same test, so that run is not warned.
        Background ownLetters = counts.chain(0, false);
        Optional<String> misfit = misfit(counts, estimated ? ownLetters : background, tolerance);
        if (misfit.isEmpty()) {
            return misfit;
        }
        StringBuilder line = new StringBuilder("the sequences do not fit the background in their ")
                .append(misfit.get())
                .append(", so chance matches can look significant; use --background input");
        if (misfit(counts, ownLetters, tolerance).isPresent()) {
            line.append(triplesMatter(counts) ? ":2" : ":1");
        }
        if (alphabet.isNucleotide() && gcVaries(codes)) {
            line.append(" (GC content also varies within the input, which no single background describes)");
        }
        return Optional.of(line.toString());
    }

    /** What does not fit. On both strands it is enough that the mean of the two fits the mean background. */
    private Optional<String> misfit(WordCounts counts, Background model, double tolerance) {
        int order = Math.max(1, model.order());
        double[] words = counts.counts(order);
        Optional<String> forward = misfit(words, model, tolerance);
        return bothStrands && forward.isPresent()
                ? misfit(
                        Background.strandMeans(alphabet, order, word -> words[word]),
                        model.strandSymmetric(),
                        tolerance)
                : forward;
    }

    private Optional<String> misfit(double[] words, Background model, double tolerance) {
        int size = alphabet.size();
        if (differs(words, model, size, size - 1, tolerance)) {
            return Optional.of("letters");
        }
        return differs(words, model, size * size, size * (size - 1), tolerance)
                ? Optional.of("pairs of letters")
                : Optional.empty();
    }

    /** Tests the ends of the words: their last letters, or their last pairs, of which there are so many cells. */
    private boolean differs(double[] words, Background model, int cells, int freedom, double tolerance) {
        int size = alphabet.size();
        double[] observed = new double[cells];
        double[] expected = new double[cells];
        double total = 0;
        for (int first = 0; first < words.length; first += size) {
            double followers = 0;
            for (int code = 0; code < size; code++) {
                followers += words[first + code];
            }
            for (int code = 0; followers > 0 && code < size; code++) {
                observed[(first + code) % cells] += words[first + code];
                expected[(first + code) % cells] += followers * model.transition(first / size % model.contexts(), code);
            }
            total += followers;
        }
        double logRatio = 0;
        for (int cell = 0; cell < cells; cell++) {
            logRatio += observed[cell] > 0 ? observed[cell] * Math.log(observed[cell] / expected[cell]) : 0;
        }
        // Laurent and Massart's bound on the chi-square quantile.
        double mean = SPARSE_CELL * freedom;
        double byChance = mean + 2 * Math.sqrt(-mean * LOG_FALSE_ALARM) - 2 * LOG_FALSE_ALARM;
        return 2 * logRatio > byChance && logRatio > tolerance * total;
    }

    /** Whether order 2 gains more over order 1 than its further parameters cost, as in {@link DescriptionLength}. */
    private boolean triplesMatter(WordCounts counts) {
        int size = alphabet.size();
        double[] first = transitions(counts.weights(1, false));
        double[] second = transitions(counts.weights(2, false));
        double[] triples = counts.counts(2);
        double gain = 0;
        for (int word = 0; word < triples.length; word++) {
            gain += triples[word] * Math.log(second[word] / first[word % first.length]);
        }
        return gain > size * (size - 1) * (size - 1) * Math.log((double) counts.total(2)) / 2;
    }

    /** Each word's share among those of its context. A whole chain would also solve for its stationary state. */
    private double[] transitions(double[] weights) {
        int size = alphabet.size();
        double[] shares = new double[weights.length];
        for (int context = 0; context < weights.length; context += size) {
            double total = 0;
            for (int word = context; word < context + size; word++) {
                total += weights[word];
            }
            for (int word = context; word < context + size; word++) {
                shares[word] = weights[word] / total;
            }
        }
        return shares;
    }

    /** Whether the GC content of the sample's unbroken stretches varies well beyond what their lengths explain. */
    private boolean gcVaries(byte[] codes) {
        int size = alphabet.size();
        int[] isStrong = new int[size];
        isStrong[alphabet.code('C')] = 1;
        isStrong[alphabet.code('G')] = 1;
        double stretches = 0;
        double letters = 0;
        double strong = 0;
        double squares = 0;
        for (int end = 0; end < codes.length; end++) {
            int start = end;
            int own = 0;
            while (end < codes.length && codes[end] < size) {
                own += isStrong[codes[end++]];
            }
            if (end > start) {
                stretches++;
                letters += end - start;
                strong += own;
                squares += (double) own * own / (end - start);
            }
        }
        double gc = strong / letters;
        double variance = squares / letters - gc * gc;
        double binomial = gc * (1 - gc) * stretches / letters;
        return variance - binomial > Math.max(binomial, NOTABLE_GC_DEVIATION * NOTABLE_GC_DEVIATION);
    }
}
