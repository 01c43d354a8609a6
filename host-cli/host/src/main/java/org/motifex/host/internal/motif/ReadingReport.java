package org.motifex.host.internal.motif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.toolkit.Counts;

/** Sums up what was skipped and what was chosen in one motif file or folder, so that a collection draws few lines. */
final class ReadingReport implements Consumer<String> {
    private final Path path;
    private final Consumer<String> notes;
    private final List<String> skipped = new ArrayList<>();

    ReadingReport(Path path, Consumer<String> notes) {
        this.path = path;
        this.notes = notes;
    }

    @Override
    public void accept(String note) {
        if (note.endsWith(MotifFormat.SKIPPED)) {
            skipped.add(note);
        } else {
            notes.accept(note);
        }
    }

    /**
     * Reports on the motifs that were read.
     *
     * @throws InputException if there are none
     */
    void finish(List<MotifSource> sources, Consumer<String> choices) {
        if (sources.isEmpty()) {
            throw new InputException(
                    Location.of(path.toString()),
                    "it holds no motif" + (skipped.isEmpty() ? "" : " that can be used (" + skips() + ")"),
                    skipped.isEmpty()
                            ? "check that it is whole"
                            : "give motifs of DNA, RNA or protein that are not empty");
        }
        if (!skipped.isEmpty()) {
            notes.accept(skips());
        }
        Map<String, List<MotifSource>> byChoice = new LinkedHashMap<>();
        for (MotifSource source : sources) {
            source.interpretation()
                    .ifPresent(words -> byChoice.computeIfAbsent(words, unused -> new ArrayList<>())
                            .add(source));
        }
        byChoice.forEach((words, alike) -> (alike.get(0).isDoubtful() ? notes : choices)
                .accept(path + ": motif " + alike.get(0).id()
                        + (alike.size() > 1 ? ", like " + Counts.of(alike.size() - 1) + " more, " : " ") + words));
    }

    private String skips() {
        return skipped.size() == 1
                ? skipped.get(0)
                : skipped.size() + " empty or unsupported entries are skipped; the first is " + skipped.get(0);
    }
}
