package org.motifex.host.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.motifex.api.InputException;
import org.motifex.api.command.Sequences;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;
import org.motifex.files.Input;
import org.motifex.host.internal.background.Backgrounds;
import org.motifex.host.internal.sequence.SequenceSet;
import org.motifex.host.internal.sequence.Strands;
import org.motifex.toolkit.markov.BackgroundFit;
import org.motifex.toolkit.markov.Frequencies;

/** Makes the backgrounds that a run's options name, and checks that its sequences fit. */
final class BackgroundChoice {
    private final Arguments arguments;
    private final Site site;
    private final Function<Path, Input> files;
    private final Consumer<String> warnings;
    private Optional<Background> inUse = Optional.empty();
    private Optional<BackgroundFit> fit = Optional.empty();

    BackgroundChoice(Arguments arguments, Site site, Function<Path, Input> files, Consumer<String> warnings) {
        this.arguments = arguments;
        this.files = files;
        this.site = site;
        this.warnings = warnings;
    }

    /** The run's background for the forward strand. */
    Background forward(Alphabet alphabet, Optional<SequenceSet> sequences) {
        Background background = arguments
                .get(JavaValues.BACKGROUND)
                .orElseGet(() -> model(alphabet)
                        .map(model -> parse(model, alphabet, sequences))
                        .orElseGet(() -> Frequencies.standard(alphabet)));
        inUse = Optional.of(background);
        return background;
    }

    /** The background as the searched strands read it. The next reading of the sequences is checked against it. */
    Background forSearch(Alphabet alphabet, Strands strands, Optional<SequenceSet> sequences) {
        Background background = forward(alphabet, sequences);
        if (sequences.isPresent()) {
            boolean estimated = model(alphabet)
                    .filter(model -> resolve(model, Backgrounds::isEstimated))
                    .isPresent();
            BackgroundFit check = new BackgroundFit(
                    background, estimated, strands.in(background.alphabet()).size() == 2);
            sequences.get().watchNextReading(check::watching);
            fit = Optional.of(check);
        }
        inUse = Optional.of(strands.adapt(background));
        return inUse.get();
    }

    /** What the options name. A site's default for nucleotides gives way in protein, and the other way round. */
    private Optional<String> model(Alphabet alphabet) {
        Alphabet other = alphabet.isNucleotide() ? Alphabet.PROTEIN : Alphabet.DNA;
        return arguments
                .get(SharedOptions.BACKGROUND)
                .filter(model -> arguments.isGiven(SharedOptions.BACKGROUND.name())
                        || fits(model, alphabet)
                        || !fits(model, other));
    }

    private boolean fits(String model, Alphabet alphabet) {
        try {
            parse(model, alphabet, Optional.empty());
            return true;
        } catch (InputException | UsageException e) {
            return false;
        }
    }

    Background parse(String model, Alphabet alphabet, Optional<SequenceSet> sequences) {
        return resolve(
                model,
                meaning -> Backgrounds.parse(
                        meaning,
                        alphabet,
                        () -> sequences
                                .orElseThrow(() -> new UsageException("the background 'input' needs sequence files"))
                                .rereadable(),
                        files,
                        warnings));
    }

    private <T> T resolve(String model, Function<String, T> reader) {
        return model.startsWith("@") ? site.namedBackground(model, reader) : reader.apply(model);
    }

    /** Reads a command's own sequences for the check, since the host sees no other reading of them. */
    void sample(Sequences own, Alphabet alphabet) {
        fit.ifPresent(check -> own.stream(alphabet, check.watching((codes, count) -> {})));
    }

    /** Warns if the sequences that have been read are too unlike the background, by one of the two measures. */
    void warnOfMisfit(Function<BackgroundFit, Optional<String>> measure) {
        fit.flatMap(measure).ifPresent(warnings);
        fit = Optional.empty();
    }

    /** The background that was last chosen. */
    Optional<Background> inUse() {
        return inUse;
    }
}
