package org.motifex.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motifex.api.InputException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.host.internal.background.BackgroundFit;
import org.motifex.host.internal.background.Backgrounds;
import org.motifex.host.internal.sequence.SequenceFiles;
import org.motifex.host.internal.sequence.Strands;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The alphabet and the random model of a run. */
final class BackgroundOptions {

    static final String ALPHABET = "dna, rna or protein. By default it is detected.";

    @Option(names = "--alphabet", order = 30, paramLabel = "NAME", description = ALPHABET)
    @Nullable
    Alphabet alphabet;

    @Option(
            names = "--background",
            order = 31,
            paramLabel = "MODEL",
            description = "uniform, input, input:K for a Markov chain of order K, a file in MEME's format, a configured"
                    + " @NAME, or a list such as A=0.33,C=0.17,G=0.17,T=0.33. The default is uniform for"
                    + " nucleotides and the average composition for protein.")
    @Nullable
    String choice;

    private Optional<BackgroundFit> fit = Optional.empty();

    /** The alphabets that the run may be in, the likeliest first. */
    List<Alphabet> candidates(Optional<SequenceFiles> sequences) {
        List<Alphabet> detected =
                sequences.map(SequenceFiles::likelyAlphabets).orElse(List.of(Alphabet.DNA, Alphabet.PROTEIN));
        return alphabet == null ? detected : List.of(alphabet);
    }

    Background background(Alphabet chosen, Optional<SequenceFiles> sequences, Invocation invocation) {
        if (choice != null && !invocation.isGiven("background") && isForAnotherAlphabet(choice, chosen, invocation)) {
            choice = null;
        }
        return invocation.using(
                choice == null ? Backgrounds.standard(chosen) : parse(choice, chosen, sequences, invocation));
    }

    /** Whether a configured default is for nucleotides and the run is of protein, or the other way round. */
    private static boolean isForAnotherAlphabet(String configured, Alphabet chosen, Invocation invocation) {
        return !fits(configured, chosen, invocation)
                && fits(configured, chosen.isNucleotide() ? Alphabet.PROTEIN : Alphabet.DNA, invocation);
    }

    private static boolean fits(String choice, Alphabet alphabet, Invocation invocation) {
        try {
            parse(choice, alphabet, Optional.empty(), invocation);
            return true;
        } catch (InputException | CommandLine.ParameterException e) {
            return false;
        }
    }

    /** The background as the searched strands read it. The next reading of the sequences is checked against it. */
    Background forSearch(Alphabet chosen, Strands strands, Optional<SequenceFiles> sequences, Invocation invocation) {
        Background background = background(chosen, sequences, invocation);
        sequences.ifPresent(files -> {
            BackgroundFit check = new BackgroundFit(background, isEstimated(invocation), strands);
            files.watchNextReading(check::watching);
            fit = Optional.of(check);
        });
        return strands.adapt(background);
    }

    private boolean isEstimated(Invocation invocation) {
        if (choice == null) {
            return false;
        }
        return Backgrounds.isEstimated(
                choice.startsWith("@")
                        ? Configuration.background(
                                invocation.facility().configuration().named(Setting.Section.BACKGROUNDS, choice))
                        : choice);
    }

    /** Warns if the sequences that have been read are too unlike the background for the p-values of sites. */
    void warnOfMisfit(Invocation invocation) {
        fit.flatMap(BackgroundFit::warningForSites).ifPresent(invocation::warnOnce);
    }

    /** Likewise for the p-values of discovered motifs. */
    void warnOfMisfitInDiscovery(Invocation invocation) {
        fit.flatMap(BackgroundFit::warningForDiscovery).ifPresent(invocation::warnOnce);
    }

    static Background parse(String choice, Alphabet chosen, Optional<SequenceFiles> sequences, Invocation invocation) {
        if (choice.startsWith("@")) {
            Setting line = invocation.facility().configuration().named(Setting.Section.BACKGROUNDS, choice);
            String meaning = Configuration.background(line);
            try {
                return parse(meaning, chosen, sequences, invocation);
            } catch (InputException e) {
                throw line.fault(choice + " cannot be used: " + e.getMessage(), "or choose another background");
            }
        }
        return Backgrounds.parse(
                choice,
                chosen,
                () -> sequences
                        .orElseThrow(() -> invocation.badUsage("the background 'input' needs sequence files"))
                        .rereadable(),
                invocation::warnOnce);
    }

    /** The file that the background may come from, which the output must not overwrite. */
    List<Path> inputs() {
        return choice == null || choice.startsWith("input:") ? List.of() : List.of(Path.of(choice));
    }
}
