package org.motifex.plugins.structuredformats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/** The JSON of JASPAR's REST API: one matrix, a list of them, or a page with such a list as its results. */
public final class JasparJsonFormat implements MotifFormat {
    @Override
    public String name() {
        return "jaspar-json";
    }

    @Override
    public String description() {
        return "JASPAR's JSON: one matrix, a list or a page of results";
    }

    @Override
    public Recognition recognises(TextFile file) {
        String head = Head.of(file, "{[");
        return head.contains("\"matrix_id\"") || head.contains("\"pfm\"") ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<JsonValue> documents = JsonValue.parse(file);
        List<MotifSource> matrices = new ArrayList<>();
        List<Location> skipped = new ArrayList<>();
        for (JsonValue entry :
                documents.stream().flatMap(JasparJsonFormat::entries).toList()) {
            Optional<JsonValue> pfm = entry.member("pfm").filter(rows -> !isEmpty(rows));
            if (pfm.isPresent()) {
                matrices.add(matrix(entry, pfm.get(), file, notes));
            } else {
                skipped.add(entry.location());
            }
        }
        if (matrices.isEmpty()) {
            throw new InputException(
                    Location.of(file.name()),
                    "this is a JASPAR listing with no matrices (no entry has a filled \"pfm\")",
                    "download each matrix by its ID, or the collection in JASPAR format");
        }
        Tables.noteSkipped(skipped, notes);
        documents
                .get(documents.size() - 1)
                .member("next")
                .ifPresent(next -> notes.accept(next.location()
                        + ": this is one page of a longer list; the pages after it are not in the file"));
        return matrices;
    }

    private static Stream<JsonValue> entries(JsonValue value) {
        return value.isArray()
                ? value.items().stream().flatMap(JasparJsonFormat::entries)
                : value.member("results").map(JasparJsonFormat::entries).orElseGet(() -> Stream.of(value));
    }

    private static boolean isEmpty(JsonValue pfm) {
        return pfm.items().isEmpty()
                && pfm.members().values().stream()
                        .allMatch(row -> row.isArray() && row.items().isEmpty());
    }

    /** The numbers mean what they do in JASPAR's text format. */
    private static Matrix matrix(JsonValue entry, JsonValue pfm, TextFile file, Consumer<String> notes) {
        String id = label(entry, "matrix_id").orElse(file.stem());
        Alphabet alphabet = Tables.alphabetOf(pfm.members().keySet())
                .orElseThrow(() -> pfm.error(
                        "the rows of matrix " + id + " are named "
                                + Tables.listed(pfm.members().keySet()),
                        "give \"pfm\" one list for each of \"A\", \"C\", \"G\" and \"T\""));
        double[][] positions = positions(pfm, alphabet);
        Matrix.Kind kind = Matrix.Kind.COUNTS;
        if (Stream.of(positions).flatMapToDouble(DoubleStream::of).anyMatch(value -> value < 0)) {
            kind = Matrix.Kind.WEIGHTS;
            notes.accept(file.name() + ": a \"pfm\" with negative numbers is taken as weights, not as counts");
        } else if (Stream.of(positions).allMatch(Tables::isProbabilities)
                && Stream.of(positions)
                        .flatMapToDouble(DoubleStream::of)
                        .anyMatch(value -> value != Math.rint(value))) {
            Arrays.setAll(positions, index -> Tables.scaled(positions[index], Tables.DEFAULT_SITES));
            notes.accept(
                    file.name() + ": a \"pfm\" whose positions add up to 1 is taken as the probabilities of 20 sites");
        }
        return new Matrix(id, label(entry, "name").orElse(""), alphabet, kind, positions, entry.location());
    }

    private static Optional<String> label(JsonValue entry, String key) {
        return entry.member(key).map(value -> value.text().strip().replaceAll("\\s+", " "));
    }

    private static double[][] positions(JsonValue pfm, Alphabet alphabet) {
        List<String> letters = Tables.letters(alphabet);
        List<JsonValue> rows = letters.stream().map(pfm.members()::get).toList();
        double[][] positions = new double[rows.get(0).items().size()][rows.size()];
        for (int code = 0; code < rows.size(); code++) {
            List<JsonValue> cells = rows.get(code).items();
            if (cells.size() != positions.length) {
                throw rows.get(code)
                        .error(
                                "row " + letters.get(code) + " has " + cells.size() + " numbers, but row A has "
                                        + positions.length,
                                "give each row a list with one number for each position");
            }
            for (int position = 0; position < positions.length; position++) {
                positions[position][code] = Tables.number(
                        cells.get(position).text(), cells.get(position).location());
            }
        }
        return positions;
    }
}
