package org.motifex.api.motif;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.model.Attachment;
import org.motifex.api.model.Columns;
import org.motifex.api.model.Score;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** A table of counts or of ready-made weights, with a number for each position and definite letter. Immutable. */
public final class Matrix implements MotifSource, Attachment {

    /** What the numbers are. */
    public enum Kind {
        /** How often each letter was seen, not always a whole number. The run's {@link Weighting} applies. */
        COUNTS,
        /** Weights to be added as they are. Minus infinity forbids a letter. */
        WEIGHTS
    }

    private final String id;
    private final String name;
    private final Alphabet alphabet;
    private final Kind kind;
    private final double[][] values;
    private final Location origin;
    private final @Nullable Sites sites;
    private final double @Nullable [] wildcardWeights;
    private final @Nullable Choice interpretation;

    private record Choice(String words, boolean doubtful) {}

    /**
     * Copies a table.
     *
     * @param name the name for people, or an empty one to use the ID
     * @param values indexed by position and then by the code of a definite letter
     * @param origin where the matrix begins, for messages
     * @throws InputException if the table is empty or too wide, or holds a number that its kind cannot
     */
    public Matrix(String id, String name, Alphabet alphabet, Kind kind, double[][] values, Location origin) {
        this(id, name, alphabet, kind, values, origin, null, null, null);
    }

    private Matrix(
            String id,
            String name,
            Alphabet alphabet,
            Kind kind,
            double[][] values,
            Location origin,
            @Nullable Sites sites,
            double @Nullable [] wildcardWeights,
            @Nullable Choice interpretation) {
        this.interpretation = interpretation;
        this.sites = sites;
        this.wildcardWeights = wildcardWeights;
        this.id = id;
        this.name = name.isEmpty() ? id : name;
        this.alphabet = alphabet;
        this.kind = kind;
        this.values = new double[values.length][];
        this.origin = origin;
        if (values.length < 1 || values.length > Columns.MAX_WIDTH) {
            throw error("has " + values.length + " positions", "give it 1 to " + Columns.MAX_WIDTH);
        }
        for (int position = 0; position < values.length; position++) {
            this.values[position] = checked(values[position].clone(), position + 1);
        }
    }

    /**
     * The counts of aligned sites. A gap or the wildcard counts for nothing, and another ambiguous letter is shared
     * equally among the letters that it stands for.
     *
     * @throws InputException if the sites are empty or too wide
     */
    public static Matrix of(String id, String name, Sites sites, Location origin) {
        return new Matrix(id, name, sites.alphabet(), Kind.COUNTS, sites.counts(), origin, sites, null, null);
    }

    /**
     * This matrix of weights with, for each position, the weight of N or X and of every other letter that is not
     * definite.
     *
     * @throws InputException if one is above all the others of its position, which would give scores with no p-value
     */
    public Matrix withWildcardWeights(double[] weights) {
        if (kind != Kind.WEIGHTS || weights.length != width()) {
            throw new IllegalArgumentException("wildcard weights need a matrix of weights, and one for each position");
        }
        for (int position = 0; position < weights.length; position++) {
            if (!(weights[position] <= Arrays.stream(values[position]).max().orElseThrow())) {
                throw error(
                        "weighs an ambiguous letter above all others at position " + (position + 1),
                        "lower that weight");
            }
        }
        return new Matrix(id, name, alphabet, kind, values, origin, null, weights.clone(), interpretation);
    }

    /** This matrix with the given {@link #interpretation()}, which may be {@linkplain #isDoubtful doubtful}. */
    public Matrix withInterpretation(String words, boolean doubtful) {
        return new Matrix(
                id, name, alphabet, kind, values, origin, sites, wildcardWeights, new Choice(words, doubtful));
    }

    @Override
    public Optional<String> interpretation() {
        return Optional.ofNullable(interpretation).map(Choice::words);
    }

    @Override
    public boolean isDoubtful() {
        return interpretation != null && interpretation.doubtful();
    }

    private double[] checked(double[] column, int position) {
        if (column.length != alphabet.size()) {
            throw error("has " + column.length + " numbers at position " + position, "give it " + alphabet.size());
        }
        for (double value : column) {
            if (!(value < Double.POSITIVE_INFINITY) || (kind == Kind.COUNTS && value < 0)) {
                throw error("holds " + value + " at position " + position, "correct that number");
            }
        }
        return column;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    /** The alphabet of the letters. */
    public Alphabet alphabet() {
        return alphabet;
    }

    /** Whether the numbers are counts or weights. */
    public Kind kind() {
        return kind;
    }

    /** Where the matrix was read from. */
    public Location origin() {
        return origin;
    }

    /** The number of positions. */
    public int width() {
        return values.length;
    }

    /** A copy of the numbers at a 0-based position, in code order. */
    public double[] column(int position) {
        return values[position].clone();
    }

    /** The sites that were counted, if the matrix was made from sites. */
    public Optional<Sites> sites() {
        return Optional.ofNullable(sites);
    }

    /** A copy of the weight of an ambiguous letter at each position, if the matrix has such weights. */
    public Optional<double[]> wildcardWeights() {
        return Optional.ofNullable(wildcardWeights).map(double[]::clone);
    }

    /**
     * The weights, rounded to thousandths. Without {@link #wildcardWeights}, an ambiguous letter is forbidden.
     *
     * @throws InputException if the background is of another alphabet, or the weights are too large
     */
    public Columns weigh(Weighting weighting, Background background) {
        if (!alphabet.sharesCodesWith(background.alphabet())) {
            throw error(
                    "is for " + alphabet + ", but the search is in " + background.alphabet(),
                    "give motifs and sequences of one kind, or correct a wrong guess with --alphabet");
        }
        double[][] weights = new double[values.length][];
        for (int position = 0; position < values.length; position++) {
            weights[position] = kind == Kind.WEIGHTS ? values[position] : weighting.weigh(column(position), background);
        }
        try {
            return Columns.of(background.alphabet(), weights.length, (position, code) -> {
                        double weight = code < alphabet.size() ? weights[position][code] : wildcardWeight(position);
                        return weight == Double.NEGATIVE_INFINITY ? Columns.FORBIDDEN : Score.of(weight);
                    })
                    .with(this);
        } catch (IllegalArgumentException e) {
            throw error("is out of range: " + e.getMessage(), "scale its numbers down");
        }
    }

    private double wildcardWeight(int position) {
        return wildcardWeights == null ? Double.NEGATIVE_INFINITY : wildcardWeights[position];
    }

    @Override
    public Motif define(MotifContext context) {
        return new Motif(id, name, weigh(context.weighting(), context.background()), Cutoff.NONE);
    }

    private InputException error(String cause, String remedy) {
        return new InputException(origin, "matrix " + id + " " + cause, remedy);
    }
}
