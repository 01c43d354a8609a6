package org.motifex.plugins.compare;

import java.util.List;
import java.util.Optional;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.MotifSearch;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.motif.Motif;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Strand;
import org.motifex.toolkit.plot.Profile;

/** The background that counts as flat, and the strands on which motifs are aligned. */
record Setting(Background background, List<Strand> strands) {
    /** The options that settle it. */
    static final List<Option<?>> OPTIONS = List.of(
            SharedOptions.STRAND.describedAs(
                    "STRAND", "both, or + to align motifs only as written. The default is both for DNA, and else +."),
            SharedOptions.ALPHABET,
            SharedOptions.BACKGROUND);

    static Setting of(CommandContext context) {
        MotifSearch search = context.search();
        Background background = search.context().background();
        if (background.alphabet() == Alphabet.DNA && !context.isGiven(SharedOptions.ALPHABET.name()) && isRna(search)) {
            background = context.background(Alphabet.RNA);
        }
        boolean asWritten = background.alphabet() == Alphabet.RNA && !context.isGiven(SharedOptions.STRAND.name());
        if (search.strands().equals(List.of(Strand.REVERSE))) {
            throw new UsageException("--strand - would keep a motif from matching itself; give both or +");
        }
        return new Setting(background, asWritten ? List.of(Strand.FORWARD) : search.strands());
    }

    private static boolean isRna(MotifSearch search) {
        return search.motifs().stream()
                .flatMap(motif -> motif.matrix().stream())
                .anyMatch(matrix -> matrix.alphabet() == Alphabet.RNA);
    }

    /** The profile of a motif, if it has fixed columns. */
    Optional<Profile> profile(Motif motif) {
        return Profile.of(motif, background);
    }

    @Override
    public String toString() {
        return background.alphabet() + (strands.size() == 2 ? ", both strands" : ", as written");
    }
}
