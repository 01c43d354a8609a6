package org.motifex.toolkit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.motifex.api.Probability;
import org.motifex.api.search.Target;

/** Explains why some motifs can find nothing, which would otherwise look like a sequence without sites. */
public final class UnreachableMotifs {

    private UnreachableMotifs() {}

    public static Optional<String> warning(List<Target> targets) {
        List<Target> unreachable =
                targets.stream().filter(target -> target.minScore().isEmpty()).toList();
        if (unreachable.isEmpty()) {
            return Optional.empty();
        }
        String first = unreachable.get(0).motif().id();
        String subject = unreachable.size() == 1
                ? first + " cannot reach its cut-off and finds nothing"
                : unreachable.size() + " motifs, such as " + first + ", cannot reach the cut-off and find nothing";
        Optional<Probability> enough = unreachable.stream()
                .filter(target -> target.cutoff().minScore().isEmpty()
                        && target.distribution().size() > 0)
                .map(target -> target.pValue(Integer.MAX_VALUE))
                .max(Comparator.naturalOrder());
        // Two digits round by at most 5%, so this much more is still enough when rounded.
        return Optional.of(subject + "; "
                + enough.map(p -> "a best match is too likely by chance, so raise -p, as far as "
                                + p.times(1.05).min(Probability.ONE).format(2))
                        .orElse("lower the minimum score or raise the p-value"));
    }
}
