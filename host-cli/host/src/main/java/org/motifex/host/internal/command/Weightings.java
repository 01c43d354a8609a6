package org.motifex.host.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.motifex.api.command.Option;
import org.motifex.api.command.SharedOptions;
import org.motifex.api.command.UsageException;
import org.motifex.api.motif.Substitutions;
import org.motifex.api.motif.TextFile;
import org.motifex.api.motif.Weighting;
import org.motifex.toolkit.SubstitutionTable;

/** Makes the weighting that a run's options ask for. */
final class Weightings {
    private Weightings() {}

    static Weighting of(Arguments arguments, Function<Path, TextFile> reader) {
        Optional<Weighting> made = arguments.get(JavaValues.WEIGHTING);
        if (made.isPresent()) {
            return made.get();
        }
        Optional<Path> substitutions = arguments.get(SharedOptions.SUBSTITUTIONS);
        Optional<Weighting.Pseudocount> pseudocount = arguments.get(SharedOptions.PSEUDOCOUNT);
        String scheme =
                arguments.get(SharedOptions.SCHEME).orElse(substitutions.isEmpty() ? "proportional" : "substitution");
        if (substitutions.isPresent() && !scheme.equals("substitution")) {
            throw unused(SharedOptions.SUBSTITUTIONS, scheme);
        }
        if (pseudocount.isPresent() && Set.of("hertz", "staden", "raw").contains(scheme)) {
            throw unused(SharedOptions.PSEUDOCOUNT, scheme);
        }
        Weighting.Pseudocount added = pseudocount.orElse(Weighting.Pseudocount.of(0.1));
        return switch (scheme) {
            case "constant" -> Weighting.constant(added);
            case "substitution" ->
                Weighting.substitution(
                        added,
                        substitutions
                                .map(reader)
                                .<Substitutions>map(SubstitutionTable::read)
                                .orElseGet(Substitutions::standard));
            case "hertz" -> Weighting.hertz();
            case "staden" -> Weighting.staden();
            case "raw" -> Weighting.raw();
            default -> Weighting.proportional(added);
        };
    }

    private static UsageException unused(Option<?> option, String scheme) {
        return new UsageException("--weights " + scheme + " has no use for " + option + "; leave one out");
    }
}
