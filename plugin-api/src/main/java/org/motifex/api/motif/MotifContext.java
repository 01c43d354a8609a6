package org.motifex.api.motif;

import java.nio.file.Path;
import java.util.List;
import org.motifex.api.Settings;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** What the host tells and does for code that makes a motif. */
public interface MotifContext {

    /** The alphabet of the run. */
    default Alphabet alphabet() {
        return background().alphabet();
    }

    /**
     * Whether the host is only trying this alphabet, with no sequence to go by. A motif that belongs in another
     * alphabet, and would have to be converted, should then refuse it.
     */
    default boolean isAlphabetOpen() {
        return false;
    }

    /** The background of the run. */
    Background background();

    /** The values of the plugins' options. */
    Settings settings();

    /** How the run turns counts into weights. */
    Weighting weighting();

    /** Makes a motif with whichever installed class the definition names. */
    Motif define(Definition definition);

    /** Likewise for a definition that stands in a file. Any file that it names is looked for in that folder first. */
    default Motif define(Definition definition, Path folder) {
        return define(definition);
    }

    /** Reads a text file, decompressed and decoded. */
    TextFile readText(Path file);

    /** Reads a motif file of any installed format. */
    List<MotifSource> readMotifs(Path file);

    /** Tells the user, once in a run, of something in a motif that is valid but may not be what was meant. */
    default void warn(String line) {}
}
