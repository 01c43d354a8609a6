package org.motifex.plugins.discover;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.command.CommandContext;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.sequence.Background;
import org.motifex.api.sequence.Chunk;
import org.motifex.toolkit.Counts;
import org.motifex.toolkit.DiscoveryOptions;
import org.motifex.toolkit.LoadedSequences;
import org.motifex.toolkit.peaks.PeakOptions;
import org.motifex.toolkit.peaks.Peaks;

/**
 * What a method searches.
 *
 * @param controls empty if the method uses none, or is to shuffle the sequences itself
 * @param controlDescription what they are, for a method that uses controls
 */
record SearchInput(LoadedSequences sequences, List<Chunk> controls, Optional<String> controlDescription) {
    /** {@code --seed} is not among them, since it is an option of the methods. */
    static final List<Option<?>> OPTIONS = List.of(
            PeakOptions.PEAKS.describedAs(
                    "SEQUENCES", PeakOptions.PEAKS.parameter().description()),
            PeakOptions.GENOME.describedAs("FILE", "The sequences that the intervals of BED files lie in."),
            PeakOptions.SIZE,
            PeakOptions.CONTROL,
            SharedOptions.MASK_LOWER_CASE,
            SharedOptions.STRAND,
            SharedOptions.ALPHABET,
            SharedOptions.BACKGROUND);

    /** Settles what the run's sequences are, which must come before its alphabet and background are asked for. */
    static void prepare(CommandContext context, String method, boolean controlled) {
        if (controlled) {
            Peaks.use(context);
        } else if (context.isGiven(PeakOptions.CONTROL.name())) {
            throw new UsageException("the method " + method
                    + " uses no controls; leave out --control, and describe the null model with --background");
        } else {
            Peaks.useIfCut(context);
        }
        DiscoveryOptions.requireMemory(context);
    }

    static SearchInput read(CommandContext context, boolean controlled) {
        if (!controlled) {
            return new SearchInput(DiscoveryOptions.load(context), List.of(), Optional.empty());
        }
        long seed = context.settings().get(SharedOptions.SEED.parameter()).orElse(context.value(SharedOptions.SEED));
        Peaks peaks = Peaks.loadWithoutShuffles(
                context, context.searchWithoutMotifs().context().alphabet(), seed);
        List<Chunk> controls = peaks.controls().residues();
        String count = controls.isEmpty() ? "" : Counts.of(controls.size()) + ", ";
        return new SearchInput(peaks.peaks(), controls, Optional.of(count + peaks.controlDescription()));
    }

    /** The first lines of the summary and of the report, in a map that keeps their order and takes more. */
    Map<String, String> facts(Background background) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("sequences", Counts.of(sequences.records().size()) + " of " + background.alphabet());
        controlDescription.ifPresent(text -> facts.put("controls", text));
        facts.put("background", background.toString());
        return facts;
    }
}
