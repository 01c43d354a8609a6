package org.motifex.toolkit.plot;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motifex.api.InputException;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** How often a motif has each letter at each position: what logos and plots of information show. Immutable. */
public final class Profile {
    private final String label;
    private final Background background;
    private final double[][] frequencies;

    private Profile(String label, Background background, double[][] frequencies) {
        this.label = label;
        this.background = background;
        this.frequencies = frequencies;
    }

    /** The profile of a motif, if its model gives its frequencies or reduces to columns. */
    public static Optional<Profile> of(Motif motif, Background background) {
        String label = motif.name().contains(motif.id()) ? motif.name() : motif.id() + " " + motif.name();
        Optional<double[][]> offered = motif.model().frequencies();
        if (offered.isPresent()) {
            return Optional.of(new Profile(label, background, scaled(offered.get(), motif)));
        }
        return motif.model() instanceof Columns columns
                ? Optional.of(of(label, columns, background))
                : Optional.empty();
    }

    /**
     * The frequencies that weights imply. Weights w are read as log-odds in bits, so that a letter of background
     * frequency f has a share in proportion to f 2^w. A position that rewards some letters and penalises none cannot be
     * that, and is read as counts: so the 1 and 0 of a string or a set show just the letters that match.
     */
    public static Profile of(String label, Columns columns, Background background) {
        double[][] frequencies = new double[columns.width()][];
        Arrays.setAll(frequencies, position -> implied(weights(columns, position), background));
        return new Profile(label, background, frequencies);
    }

    /** The profile of counts by position and letter. A position with no counts has no information. */
    public static Profile ofCounts(String label, double[][] counts, Background background) {
        return new Profile(
                label, background, Arrays.stream(counts).map(Profile::shares).toArray(double[][]::new));
    }

    private static double[][] scaled(double[][] offered, Motif motif) {
        int letters = motif.model().alphabet().size();
        boolean valid = offered.length > 0
                && Arrays.stream(offered).allMatch(position -> position.length == letters)
                && Arrays.stream(offered)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(one -> one >= 0 && Double.isFinite(one));
        if (!valid) {
            throw new InputException(
                    "the frequencies of " + motif.id() + " are not " + letters
                            + " numbers of 0 or more at each position",
                    "tell the author of its class");
        }
        return Arrays.stream(offered).map(Profile::shares).toArray(double[][]::new);
    }

    private static double[] shares(double[] amounts) {
        double total = Arrays.stream(amounts).sum();
        return Arrays.stream(amounts)
                .map(amount -> total == 0 ? 0 : amount / total)
                .toArray();
    }

    private static double[] weights(Columns columns, int position) {
        return IntStream.range(0, columns.alphabet().size())
                .map(code -> columns.weight(position, code))
                .mapToDouble(weight -> weight == Columns.FORBIDDEN ? Double.NEGATIVE_INFINITY : Score.toDouble(weight))
                .toArray();
    }

    private static double[] implied(double[] weights, Background background) {
        double least = Arrays.stream(weights).min().orElseThrow();
        double most = Arrays.stream(weights).max().orElseThrow();
        if (most == Double.NEGATIVE_INFINITY) {
            return new double[weights.length];
        }
        boolean areCounts = least >= 0 && most >= 1 && least < most;
        double[] shares = new double[weights.length];
        Arrays.setAll(
                shares,
                code -> areCounts ? weights[code] : background.frequency(code) * Math.pow(2, weights[code] - most));
        return shares(shares);
    }

    /** The motif as it reads on the other strand, against that strand's background. For nucleotides only. */
    public Profile reverseComplement() {
        double[][] mirrored = new double[width()][alphabet().size()];
        for (int position = 0; position < width(); position++) {
            double[] opposite = frequencies[width() - 1 - position];
            Arrays.setAll(mirrored[position], code -> opposite[alphabet().complement(code)]);
        }
        return new Profile(label + ", reverse complement", background.reverseComplement(), mirrored);
    }

    /** What the motif is called. */
    public String label() {
        return label;
    }

    /** The background, which a flat position resembles. */
    public Background background() {
        return background;
    }

    /** The alphabet of the letters. */
    public Alphabet alphabet() {
        return background.alphabet();
    }

    /** The number of positions. */
    public int width() {
        return frequencies.length;
    }

    /** The share of a definite letter at a 0-based position. */
    public double frequency(int position, int code) {
        return frequencies[position][code];
    }

    /** The sum of q log2(q / f) at a 0-based position: Hertz, Hartzell and Stormo 1990, equation 1. */
    double information(int position) {
        double nats = 0;
        for (int code = 0; code < alphabet().size(); code++) {
            double share = frequency(position, code);
            nats += share > 0 ? share * Math.log(share / background.frequency(code)) : 0;
        }
        return Math.max(0, nats / Math.log(2));
    }

    /** The bits of all positions together. */
    double information() {
        return IntStream.range(0, width()).mapToDouble(this::information).sum();
    }

    /** The bits that an axis must reach: those of a sure letter among equals, or more if a position has more. */
    public double ceiling() {
        return IntStream.range(0, width())
                .mapToDouble(this::information)
                .reduce(Math.log(alphabet().size()) / Math.log(2), Math::max);
    }
}
