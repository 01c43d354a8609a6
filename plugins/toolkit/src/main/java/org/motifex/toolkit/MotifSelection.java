package org.motifex.toolkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.motif.MotifSource;

/** Picks motifs out of files by their IDs or, in either case of letters, their names. */
public final class MotifSelection {
    private final List<String> keys;
    private final Set<String> found = new HashSet<>();
    private String example = "";

    /** A selection of the motifs that any key names, or of all motifs if there is no key. */
    public MotifSelection(List<String> keys) {
        this.keys = keys.stream().flatMap(key -> Stream.of(key.split(",", -1))).toList();
    }

    /** The selected motifs of one file, in its order. */
    public List<MotifSource> from(List<MotifSource> sources) {
        if (keys.isEmpty()) {
            return sources;
        }
        List<MotifSource> selected = new ArrayList<>();
        for (MotifSource source : sources) {
            example = source.id();
            boolean byId = matches(source.id(), String::equals);
            if (matches(source.name(), String::equalsIgnoreCase) || byId) {
                selected.add(source);
            }
        }
        return selected;
    }

    /** Whether a label is a key. One with commas arrives as several keys in a row, since commas separate keys too. */
    private boolean matches(String label, BiPredicate<String, String> same) {
        int pieces = label.split(",", -1).length;
        boolean matched = false;
        for (int first = 0; first + pieces <= keys.size(); first++) {
            List<String> run = keys.subList(first, first + pieces);
            if (same.test(label, pieces == 1 ? run.get(0) : String.join(",", run))) {
                found.addAll(run);
                matched = true;
            }
        }
        return matched;
    }

    /** Throws an {@link InputException} if a key named no motif in any file. */
    public void checkAllFound() {
        for (String key : keys) {
            if (!found.contains(key)) {
                throw new InputException(
                        "no motif has the ID or name '" + key + "'",
                        "use one from the motif files, such as " + example);
            }
        }
    }
}
