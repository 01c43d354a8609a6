package org.motifex.plugins.regexmotifs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** The PROSITE database: entries of lines with two-letter tags, each ended by {@code //}. */
public final class PrositeFormat implements MotifFormat {

    static final Parameter<Boolean> SKIP_FREQUENT =
            Parameter.flag("skip-frequent", "leave out the PROSITE patterns marked /SKIP-FLAG=TRUE");

    /** Enough to pass the notice at the head of a release. */
    private static final int HEAD_LINES = 200;

    @Override
    public String name() {
        return "prosite";
    }

    @Override
    public String description() {
        return "the patterns of prosite.dat; its profiles are counted and skipped";
    }

    @Override
    public List<Parameter<?>> options() {
        return Stream.concat(Stream.of(SKIP_FREQUENT), Choices.ALL.stream()).toList();
    }

    @Override
    public Recognition recognises(TextFile file) {
        Pattern mark = Pattern.compile("\\s*(ID\\s.*;\\s*(PATTERN|MATRIX|RULE)\\.?|PA\\s+\\S+-\\S*)");
        return file.lines().stream().limit(HEAD_LINES).anyMatch(mark.asMatchPredicate())
                ? Recognition.CERTAIN
                : Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        return read(file, Set.of(), notes);
    }

    @Override
    public List<MotifSource> read(TextFile file, Set<String> supplied, Consumer<String> notes) {
        List<MotifSource> patterns = new ArrayList<>();
        int skipped = 0;
        int start = 0;
        for (int end = 0; end <= file.lines().size(); end++) {
            if (end == file.lines().size() || file.lines().get(end).strip().equals("//")) {
                PrositeEntry entry = PrositeEntry.read(file, start, end);
                if (entry.hasPattern()) {
                    patterns.add(entry);
                } else if (!entry.id().isEmpty() && !supplied.contains(entry.id())) {
                    skipped++;
                }
                start = end + 1;
            }
        }
        if (patterns.isEmpty() && supplied.isEmpty()) {
            throw new InputException(
                    Location.of(file.name()), "no entry has a pattern (PA line)", "profiles cannot be searched for");
        }
        if (skipped > 0) {
            notes.accept(file.name() + ": skipped " + skipped + " of " + (skipped + patterns.size() + supplied.size())
                    + " entries, which are profiles or rules and have no pattern");
        }
        return List.copyOf(patterns);
    }
}
