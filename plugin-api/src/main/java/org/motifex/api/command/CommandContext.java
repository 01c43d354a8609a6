package org.motifex.api.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.motifex.api.Location;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.discovery.Discovery;
import org.motifex.api.hit.SequenceRecord;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.motif.Weighting;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;

/**
 * What the host tells and does for one run of a {@link Command}. Only {@link #inOrder}'s work, {@link #warn} and what a
 * {@link MotifSearch} offers may be used from other threads.
 */
public interface CommandContext {
    /** The values of an option that the command declares: those given, or else the site's default or its own. */
    <T> List<T> all(Option<T> option);

    /** The value of an option, if it has one. */
    default <T> Optional<T> get(Option<T> option) {
        return all(option).stream().findFirst();
    }

    /** The value of an option that is required or has a default. */
    default <T> T value(Option<T> option) {
        return get(option).orElseThrow();
    }

    /** Whether a flag is switched on. */
    default boolean isOn(Option<Boolean> flag) {
        return get(flag).orElse(false);
    }

    /**
     * Whether the user gave the option of this name, the command's own or a plugin's. A site's default is not given.
     */
    boolean isGiven(String name);

    /** The values of the plugins' options. */
    Settings settings();

    /** The sequences of {@link SharedOptions#SEQUENCES}, or those that a Java caller gave, if there are any. */
    Optional<Sequences> sequences();

    /** The sequences of other files, such as controls, with their letters taken in the same way. */
    Sequences sequences(List<Path> files);

    /**
     * Puts records of the command's own making, such as pieces of a genome, in the place of {@link #sequences()}. If
     * this comes before the first search, they decide its alphabet and the background {@code input}.
     */
    void useSequences(Sequences own);

    /** The run's motifs, cut-off, strands and background, from the shared options. */
    MotifSearch search();

    /** The same with no motifs, for a command that needs only the strands, the background and the threads. */
    MotifSearch searchWithoutMotifs();

    /** The background of {@link SharedOptions#BACKGROUND} for the forward strand of an alphabet. */
    Background background(Alphabet alphabet);

    /** The background that a text names, as {@code --background} would read it. */
    Background background(String model, Alphabet alphabet);

    /** How the shared options turn counts into weights. */
    Weighting weighting();

    /** The motifs of a file in any installed format, of a folder of them, or of a site's {@code @NAME}. */
    List<MotifSource> readMotifs(Path file);

    /** Likewise, but a file that can be aligned sites gives their matrix. */
    List<MotifSource> readSitesOrMotifs(Path file);

    /** A small text file, decompressed and decoded. */
    TextFile readText(Path file);

    /** Hands each line of a text file of any size to a consumer, decompressed and decoded, with its place. */
    void readLines(Path file, BiConsumer<String, Location> lines);

    /** Runs a discovery method on sequences, under the background and strands of {@link #searchWithoutMotifs}. */
    default Discovery discover(String method, List<SequenceRecord> records, List<Chunk> residues) {
        return discover(method, records, residues, List.of());
    }

    /** Likewise with controls, for a method that uses them. Given none, it shuffles the sequences. */
    Discovery discover(String method, List<SequenceRecord> records, List<Chunk> residues, List<Chunk> controls);

    /** The installed plugins of a kind, in the order of their names. */
    <P extends Plugin> List<P> plugins(Class<P> kind);

    /**
     * The plugin of a kind with a name.
     *
     * @throws UsageException which lists the names that exist, if there is none
     */
    <P extends Plugin> P plugin(Class<P> kind, String name);

    /**
     * Works on items on the run's threads, and hands over the results in the order of the items on this one. Only a few
     * wait at any time, so the items may be many.
     *
     * @param work takes an item, and gives its results to the consumer that comes with it
     */
    default <T, R> void inOrder(Iterable<T> items, BiConsumer<T, Consumer<R>> work, Consumer<R> results) {
        streamInOrder(items::forEach, work, results);
    }

    /**
     * Likewise for items that a source hands over one by one, such as those that it makes from {@link #readLines}. The
     * source may run on a thread of its own, and is made to wait when it is far ahead.
     */
    <T, R> void streamInOrder(Consumer<Consumer<T>> source, BiConsumer<T, Consumer<R>> work, Consumer<R> results);

    /** Shows the user one line about anything that was passed over or adapted, unless it was shown before. */
    void warn(String line);

    /** Where the results go. */
    Results results();
}
