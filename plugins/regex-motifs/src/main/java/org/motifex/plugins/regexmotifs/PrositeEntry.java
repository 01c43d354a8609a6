package org.motifex.plugins.regexmotifs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Settings;
import org.motifex.api.motif.Cutoff;
import org.motifex.api.motif.Motif;
import org.motifex.api.motif.MotifContext;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/**
 * One entry of prosite.dat.
 *
 * @param id the accession; empty for a block of comments
 * @param pieces the PA lines
 * @param hasPattern whether the entry has a pattern or says that it has
 * @param isFrequent whether the entry bears the skip flag
 */
record PrositeEntry(Location where, String id, String name, List<Line> pieces, boolean hasPattern, boolean isFrequent)
        implements MotifSource {

    /** A line that starts with a two-letter tag. */
    record Line(Location location, String text) {

        String value() {
            return text.substring(2).strip();
        }

        String firstField() {
            return value().split(";", 2)[0].strip();
        }

        InputException error(String cause, String remedy) {
            return new InputException(location, cause, remedy);
        }
    }

    /** Reads the lines from index {@code start} up to {@code end}, which is that of {@code //} or the file's end. */
    static PrositeEntry read(TextFile file, int start, int end) {
        Map<String, List<Line>> tagged = byTag(file, start, end);
        List<Line> pieces = tagged.getOrDefault("PA", List.of());
        Optional<Line> title = single(tagged, "ID");
        Optional<Line> label = single(tagged, "AC").or(() -> title);
        if (!pieces.isEmpty() && label.isEmpty()) {
            throw pieces.get(0).error("this pattern has no ID or AC line", "add one above it");
        }
        if (!pieces.isEmpty() && end == file.lines().size()) {
            Line last = pieces.get(pieces.size() - 1);
            if (!last.text().endsWith(".")) {
                throw last.error("the file ends inside this pattern", "end it with a dot, or fetch the file again");
            }
        }
        boolean isFrequent = false;
        for (Line comment : tagged.getOrDefault("CC", List.of())) {
            isFrequent |= comment.text().contains("/SKIP-FLAG=TRUE");
        }
        String id = label.map(Line::firstField).orElse("");
        boolean hasPattern = !pieces.isEmpty()
                || title.filter(line -> line.text().matches(".*;\\s*PATTERN\\.?"))
                        .isPresent();
        Location where = title.map(Line::location).orElse(file.at(start));
        return new PrositeEntry(
                where, id, title.map(Line::firstField).orElse(id), List.copyOf(pieces), hasPattern, isFrequent);
    }

    private static Map<String, List<Line>> byTag(TextFile file, int start, int end) {
        Map<String, List<Line>> tagged = new HashMap<>();
        for (int index = start; index < end; index++) {
            String text = file.lines().get(index).strip();
            if (text.isEmpty() || text.startsWith("#")) {
                continue;
            }
            Line line = new Line(file.at(index), text);
            if (text.length() < 2 || (text.length() > 2 && !Character.isWhitespace(text.charAt(2)))) {
                throw line.error("this line has no two-letter tag", "start it with one, such as PA or CC");
            }
            tagged.computeIfAbsent(text.substring(0, 2).toUpperCase(Locale.ROOT), tag -> new ArrayList<>())
                    .add(line);
        }
        return tagged;
    }

    private static Optional<Line> single(Map<String, List<Line>> tagged, String tag) {
        List<Line> lines = tagged.getOrDefault(tag, List.of());
        if (lines.size() > 1) {
            throw lines.get(1).error("this is the entry's second " + tag + " line", "end each entry with //");
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(0));
    }

    @Override
    public Optional<String> collection() {
        return Optional.of(where.source());
    }

    @Override
    public boolean isWanted(Settings settings) {
        return !(isFrequent && settings.isOn(PrositeFormat.SKIP_FREQUENT));
    }

    @Override
    public Motif define(MotifContext context) {
        if (pieces.isEmpty()) {
            throw new InputException(where, "this pattern entry has no PA line", "add it, or fetch the file again");
        }
        StringBuilder pattern = new StringBuilder();
        pieces.forEach(piece -> pattern.append(piece.value()));
        Cursor text = new Cursor(pattern.toString(), this::error);
        Choices choices = new Choices(context.settings(), Optional.empty());
        return new Motif(id, name, PrositeClass.language(text, context, choices), Cutoff.score(0));
    }

    /** An error that points into the line that holds an offset of the joined pattern. */
    private InputException error(int offset, String cause, String remedy) {
        int index = 0;
        int rest = offset;
        while (index + 1 < pieces.size() && rest >= pieces.get(index).value().length()) {
            rest -= pieces.get(index++).value().length();
        }
        Line line = pieces.get(index);
        int column = line.text().length() - line.value().length() + rest;
        return new InputException(line.location(), line.text(), column, cause, remedy);
    }
}
