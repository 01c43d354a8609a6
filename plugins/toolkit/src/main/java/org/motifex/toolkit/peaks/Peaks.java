package org.motifex.toolkit.peaks;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Chunk;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.SplitMix;

/**
 * The peaks and controls that {@link PeakOptions} name, in memory. No record is empty or circular, each has an array of
 * its own, and its index is its place in its list.
 */
public final class Peaks {
    /** With three peaks and three controls, no motif can reach a p-value under 0.05. */
    private static final int FEWEST_RECORDS = 4;

    private static final int SHORTEST_SITE = 4;

    /** A larger difference in GC content is enough to make motifs that are merely rich in G and C look enriched. */
    private static final double GC_TOLERANCE = 0.05;

    private final LoadedSequences peaks;
    private final LoadedSequences controls;
    private final String controlDescription;

    private Peaks(LoadedSequences peaks, LoadedSequences controls, String controlDescription) {
        this.peaks = peaks;
        this.controls = controls;
        this.controlDescription = controlDescription;
    }

    /** The run's motifs in the alphabet of its peaks, which are also what {@code --background input} counts. */
    public static MotifSearch search(CommandContext context) {
        use(context);
        return context.search();
    }

    /** Makes the peaks the run's sequences. This must come before its first search. */
    public static void use(CommandContext context) {
        PeakSource.peaksOf(context);
    }

    /** Likewise if {@code --genome} or {@code --size} applies. Other records stay as they are, even empty ones. */
    public static void useIfCut(CommandContext context) {
        if (context.get(PeakOptions.GENOME).isPresent()
                || context.get(PeakOptions.SIZE).isPresent()) {
            use(context);
        } else {
            PeakSource.refuseIntervals(context);
        }
    }

    /**
     * Reads the peaks, and reads or makes their controls. A genome is streamed twice at most.
     *
     * @throws InputException if either set is broken, or too small to test
     */
    public static Peaks load(CommandContext context, Alphabet alphabet) {
        long seed = context.value(SharedOptions.SEED);
        Peaks read = loadWithoutShuffles(context, alphabet, seed);
        return read.controls.records().isEmpty()
                ? new Peaks(read.peaks, ShuffledControls.of(read.peaks, new SplitMix(seed)), read.controlDescription)
                : read;
    }

    /** As {@link #load}, but if the controls are to be shuffled peaks, there are none: the caller makes its own. */
    public static Peaks loadWithoutShuffles(CommandContext context, Alphabet alphabet, long seed) {
        PeakSource source = PeakSource.peaksOf(context);
        Optional<Sequences> genome = source.genome();
        Path control = context.get(PeakOptions.CONTROL)
                .orElseGet(() -> Path.of(
                        genome.isPresent() && alphabet.isNucleotide()
                                ? PeakOptions.FROM_GENOME
                                : PeakOptions.SHUFFLED));
        boolean drawn = control.toString().equals(PeakOptions.FROM_GENOME);
        if (drawn && genome.isEmpty()) {
            throw new UsageException(
                    "--control genome needs peaks as BED, and --genome FILE; or give --control shuffle");
        }
        if (drawn && !alphabet.isNucleotide()) {
            throw new UsageException(
                    "--control genome matches GC content, which protein lacks; give --control shuffle");
        }
        if (control.toString().equals(PeakOptions.SHUFFLED)) {
            return new Peaks(
                    checked(context, source, alphabet, "peak"),
                    new LoadedSequences(List.of(), List.of()),
                    "the peaks shuffled, keeping " + (alphabet.isNucleotide() ? "dinucleotides" : "dipeptides"));
        }
        Peaks loaded = drawn
                ? againstGenome(context, source, alphabet, new SplitMix(seed))
                : againstFile(context, source, source.sibling(control), alphabet);
        if (alphabet.isNucleotide()) {
            loaded.compareGc(context);
        }
        return loaded;
    }

    private static Peaks againstGenome(CommandContext context, PeakSource source, Alphabet alphabet, SplitMix random) {
        LoadedSequences peaks = checked(context, source, alphabet, "peak");
        LoadedSequences controls = GenomeControls.draw(
                peaks.residues(), source.regions(), source.genome().orElseThrow(), random);
        int found = controls.records().size();
        int wanted = peaks.records().size();
        String shortage = "outside the peaks, the genome has room for " + Counts.of(found, "control") + " of "
                + Counts.of(wanted);
        if (found < Math.max(FEWEST_RECORDS, wanted / 2)) {
            throw new InputException(shortage, "give the whole genome, or --control shuffle");
        }
        if (found < wanted) {
            context.warn(shortage);
        }
        return new Peaks(peaks, controls, "pieces of the genome, matched in length and GC content");
    }

    private static Peaks againstFile(CommandContext context, PeakSource source, PeakSource other, Alphabet alphabet) {
        LoadedSequences peaks = checked(context, source, alphabet, "peak");
        // Bases are letters of protein too, so that reading them would not fail.
        Alphabet likely = other.likelyAlphabet();
        if (!likely.sharesCodesWith(source.likelyAlphabet())
                && other.expectedResidues() > 0
                && !context.isGiven(SharedOptions.ALPHABET.name())) {
            throw new InputException(
                    Location.of(other.name()),
                    "the controls are " + likely + ", but the peaks are " + source.likelyAlphabet(),
                    "give controls of the same kind");
        }
        return new Peaks(peaks, checked(context, other, alphabet, "control"), other.name());
    }

    private static LoadedSequences checked(CommandContext context, PeakSource source, Alphabet alphabet, String noun) {
        LoadedSequences set = source.load(alphabet);
        List<Chunk> residues = set.residues();
        Location where = Location.of(source.name());
        if (residues.size() < FEWEST_RECORDS) {
            throw new InputException(
                    where,
                    residues.isEmpty()
                            ? "there are no " + noun + "s"
                            : "a test needs more than " + Counts.of(residues.size(), noun),
                    "give at least " + FEWEST_RECORDS + ", and better some hundreds");
        }
        if (residues.stream().allMatch(chunk -> chunk.end() < SHORTEST_SITE)) {
            throw new InputException(
                    where,
                    "every " + noun + " is shorter than " + SHORTEST_SITE + " residues",
                    "give longer ones, or widen intervals with --size 100");
        }
        List<Chunk> readable = residues.stream()
                .filter(chunk -> Composition.of(List.of(chunk)).definite() > 0)
                .toList();
        if (readable.isEmpty()) {
            throw new InputException(
                    where,
                    "every residue of the " + noun + "s is ambiguous or masked",
                    context.isOn(SharedOptions.MASK_LOWER_CASE) ? "leave out --mask-lower-case" : "check the file");
        }
        warnOfRepeats(context, source, readable, noun);
        if (context.get(SharedOptions.STRAND).filter(read -> read.size() == 1).isPresent()
                && source.regions().stream().anyMatch(region -> region.stated().strand() == Strand.REVERSE)) {
            context.warn(where + ": --strand means the genome's strand, not that of each interval; "
                    + "for stranded peaks, give their sequences");
        }
        return set;
    }

    private static void warnOfRepeats(CommandContext context, PeakSource source, List<Chunk> residues, String noun) {
        long repeats = residues.size()
                - residues.stream()
                        .map(chunk -> ByteBuffer.wrap(chunk.codes()))
                        .distinct()
                        .count();
        if (repeats > 0) {
            context.warn(source.name() + " has " + Counts.of(repeats, "duplicate " + noun)
                    + "; each counts as independent evidence, so remove them");
        }
    }

    private void compareGc(CommandContext context) {
        double own = Composition.of(peaks.residues()).gc();
        double other = Composition.of(controls.residues()).gc();
        if (Math.abs(own - other) > GC_TOLERANCE) {
            context.warn("the GC content is " + Math.round(100 * own) + "% in the peaks but " + Math.round(100 * other)
                    + "% in the controls, so motifs may look enriched for that alone; compare with "
                    + "--control shuffle");
        }
    }

    /** The peaks, in the order of their files. Pieces of a genome have its names and offsets. */
    public LoadedSequences peaks() {
        return peaks;
    }

    /** What the peaks are compared with. */
    public LoadedSequences controls() {
        return controls;
    }

    /** What the controls are, in a few words or as the name of their file. */
    public String controlDescription() {
        return controlDescription;
    }
}
