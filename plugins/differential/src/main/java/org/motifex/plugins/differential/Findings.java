package org.motifex.plugins.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motifex.api.Location;
import org.motifex.api.Probability;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.discovery.Finding;
import org.motifex.api.discovery.Site;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.model.Columns;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Exactness;
import org.motifex.toolkit.enrichment.Contrast;
import org.motifex.toolkit.plot.Profile;
import org.motifex.toolkit.similarity.Alignment;

/** The motifs to report, each with the sites that a scan of the untouched records finds with its saved matrix. */
final class Findings {
    private static final List<ExtraColumn> COLUMNS = List.of(
            new ExtraColumn("width", true),
            new ExtraColumn("sequences", true),
            new ExtraColumn("controls", true),
            new ExtraColumn("fold", true),
            new ExtraColumn("peak_share", true),
            new ExtraColumn("control_share", true),
            new ExtraColumn("repeat", false),
            ExtraColumn.ACCURACY);

    /** A motif that is this similar to an earlier one is what was left of it. */
    private static final double DUPLICATE = 0.7;

    /** A motif that is this similar to its reverse complement is taken to equal it. */
    private static final double PALINDROME = 0.97;

    private final Refinement refinement;
    private final Background background;
    private final Sample original;
    private final IdentityHashMap<Chunk, Integer> inputOrder = new IdentityHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Profile> profiles = new ArrayList<>();

    /**
     * @param background the run's, under which a scan weighs a saved matrix
     * @param input the sample's peaks in the order of the input
     */
    Findings(Refinement refinement, Background background, Sample original, List<Chunk> input) {
        this.refinement = refinement;
        this.background = background;
        this.original = original;
        for (int record = 0; record < input.size(); record++) {
            inputOrder.put(input.get(record), record);
        }
    }

    int count() {
        return findings.size();
    }

    /** Adds a motif, unless it nearly repeats an earlier one. */
    void add(Fit fit, Probability pValue, Exactness exactness, Repeat repeat) {
        Alphabet alphabet = background.alphabet();
        List<Strand> strands = refinement.request().strands();
        double[][] counts = Draft.trimmed(fit, refinement.request().widths(), refinement.background());
        if (strands.size() > 1) {
            counts = symmetricIfPalindrome(counts);
        }
        Matrix matrix = matrix(counts);
        Columns weights = matrix.weigh(Weighting.DEFAULT, background);
        Profile profile = Profile.of("", weights, background);
        List<Strand> turns = strands.size() > 1 ? strands : List.of(Strand.FORWARD);
        if (profiles.stream()
                .anyMatch(other -> Alignment.best(profile, other, turns).similarity(profile, other) >= DUPLICATE)) {
            return;
        }
        profiles.add(profile);
        Fit saved = refinement.transfer(refinement.fit(new Scanner(weights, strands), fit.sample()), original);
        Contrast contrast = saved.contrast();
        List<String> extras = List.of(
                Integer.toString(counts.length),
                Integer.toString(contrast.peaks()),
                Integer.toString(contrast.controls()),
                String.format(Locale.ROOT, "%.2f", contrast.fold()),
                share(contrast.peaks(), original.peaks()),
                share(contrast.controls(), original.controls()),
                repeat.toString(),
                exactness.toString());
        String consensus =
                Arrays.stream(counts).map(column -> letter(column, alphabet)).collect(Collectors.joining());
        findings.add(new Finding(consensus, fit.score(), pValue, matrix, sites(saved), extras));
    }

    private Matrix matrix(double[][] counts) {
        return new Matrix("motif", "", background.alphabet(), Matrix.Kind.COUNTS, counts, Location.of("differential"));
    }

    /**
     * A palindrome's sites are each read along the strand that scores better, which puts a false pattern into its weak
     * columns. The mean of both strands has none.
     */
    private double[][] symmetricIfPalindrome(double[][] counts) {
        Profile profile = Profile.of("", matrix(counts).weigh(Weighting.DEFAULT, background), background);
        Alignment fold = Alignment.best(profile, profile, List.of(Strand.REVERSE));
        int width = fold.overlap(profile, profile);
        if (fold.similarity(profile, profile) < PALINDROME
                || width < refinement.request().widths().min()) {
            return counts;
        }
        int from = Math.max(0, -fold.offset());
        Alphabet alphabet = background.alphabet();
        double[][] mean = new double[width][alphabet.size()];
        for (int i = 0; i < width; i++) {
            for (int code = 0; code < alphabet.size(); code++) {
                mean[i][code] = (counts[from + i][code] + counts[from + width - 1 - i][alphabet.complement(code)]) / 2;
            }
        }
        return mean;
    }

    private static String share(int count, Records records) {
        return String.format(Locale.ROOT, "%.4f", (double) count / records.size());
    }

    /** A letter that half the sites have and that is twice as common as the next; else a code for two or three. */
    private static String letter(double[] column, Alphabet alphabet) {
        double total = Arrays.stream(column).sum();
        List<Integer> codes = IntStream.range(0, column.length)
                .boxed()
                .sorted(Comparator.comparingDouble(code -> -column[code]))
                .toList();
        double first = column[codes.get(0)];
        double second = column[codes.get(1)];
        int members = 1 << codes.get(0);
        if (first <= total / 2 || first <= 2 * second) {
            members |= 1 << codes.get(1);
            if (first + second <= 0.75 * total) {
                members = first + second + column[codes.get(2)] > 0.95 * total ? members | (1 << codes.get(2)) : -1;
            }
        }
        int wanted = members;
        return String.valueOf(alphabet.letter(IntStream.range(0, alphabet.separator())
                .filter(code -> alphabet.members(code) == wanted)
                .findFirst()
                .orElse(alphabet.wildcard())));
    }

    private List<Site> sites(Fit fit) {
        @Nullable Match[] matches = fit.sitesInPeaks();
        Strand forward = background.alphabet().isNucleotide() ? Strand.FORWARD : Strand.NONE;
        List<Site> sites = new ArrayList<>();
        for (int peak = 0; peak < matches.length; peak++) {
            Match match = matches[peak];
            if (match != null) {
                int record = Objects.requireNonNull(
                        inputOrder.get(original.peaks().chunks().get(peak)));
                Strand strand = match.reverse() ? Strand.REVERSE : forward;
                sites.add(new Site(record, match.start() + 1, match.end(), strand, List.of()));
            }
        }
        sites.sort(Comparator.comparingInt(Site::sequence));
        return sites;
    }

    Discovery discovery() {
        List<Finding> ranked = findings.stream()
                .sorted(Comparator.comparingDouble(Finding::score).reversed())
                .toList();
        return new Discovery(COLUMNS, List.of(), ranked, List.of());
    }
}
