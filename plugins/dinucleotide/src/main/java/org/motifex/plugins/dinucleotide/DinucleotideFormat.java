package org.motifex.plugins.dinucleotide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.MotifSource;
import org.motifex.api.motif.TextFile;

/** HOCOMOCO's .dpwm and .dpcm: for each matrix a line {@code >ID}, then rows of 16 numbers from AA to TT. */
public final class DinucleotideFormat implements MotifFormat {

    private static final int PAIRS = DinucleotideMatrix.PAIRS;
    private static final String ORDER = "AA AC AG AT CA CC CG CT GA GC GG GT TA TC TG TT";
    private static final String LAYOUT = "give 16 numbers in each row, in the order AA, AC, ... TT";
    private static final Pattern BLANKS = Pattern.compile("\\s++");
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final Pattern HOCOMOCO_ID = Pattern.compile("\\.H\\d++DI\\b");

    @Override
    public String name() {
        return "dinucleotide";
    }

    @Override
    public String description() {
        return "dinucleotide weights or counts, as in HOCOMOCO's .dpwm and .dpcm";
    }

    /** Goes by the first matrix, which must not be an ordinary one of 16 positions with a row for each letter. */
    @Override
    public Recognition recognises(TextFile file) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : file.lines()) {
            if (isTitle(line) && !rows.isEmpty()) {
                break;
            }
            List<String> fields = fields(line);
            if (isTitle(line) ? HOCOMOCO_ID.matcher(line).find() : isHeading(fields)) {
                return Recognition.CERTAIN;
            }
            if (!isTitle(line) && !isEmpty(line)) {
                if (rows.isEmpty() && !isRow(fields)) {
                    return Recognition.NO;
                }
                rows.add(fields);
            }
        }
        List<List<String>> whole =
                rows.stream().filter(DinucleotideFormat::isRow).toList();
        return 2 * whole.size() > rows.size() && !hasLetterRows(whole, rows.size())
                ? Recognition.CERTAIN
                : Recognition.NO;
    }

    /** Counts add up to the same at each position. Where the sums do not tell, four rows are the four bases. */
    private static boolean hasLetterRows(List<List<String>> rows, int count) {
        double[] across = new double[rows.size()];
        double[] down = new double[PAIRS];
        for (int cell = 0; cell < rows.size() * PAIRS; cell++) {
            double number = Double.parseDouble(rows.get(cell / PAIRS).get(cell % PAIRS));
            if (number < 0) {
                return count == Deficits.BASES;
            }
            across[cell / PAIRS] += number;
            down[cell % PAIRS] += number;
        }
        return areAlike(down) || (count == Deficits.BASES && !areAlike(across));
    }

    private static boolean areAlike(double[] sums) {
        return Arrays.stream(sums).min().orElse(0)
                >= 0.98 * Arrays.stream(sums).max().orElse(0);
    }

    /** Whether the first row is of 16 numbers, for a user who has said that the file is for dinucleotides. */
    static boolean hasRows(TextFile file) {
        return file.lines().stream()
                .filter(line -> !isTitle(line) && !isEmpty(line))
                .limit(1)
                .map(DinucleotideFormat::fields)
                .anyMatch(fields -> isRow(fields) || isHeading(fields));
    }

    @Override
    public List<MotifSource> read(TextFile file, Consumer<String> notes) {
        List<MotifSource> matrices = new ArrayList<>();
        int from = 0;
        boolean begun = false;
        for (int index = 0; index < file.lines().size(); index++) {
            String line = file.lines().get(index);
            if (isTitle(line)) {
                if (begun) {
                    matrices.add(matrix(file, from, index));
                }
                from = index;
            }
            begun |= !isEmpty(line);
        }
        matrices.add(matrix(file, from, file.lines().size()));
        return matrices;
    }

    private static DinucleotideMatrix matrix(TextFile file, int from, int to) {
        String title = "";
        List<double[]> rows = new ArrayList<>();
        for (int index = from; index < to; index++) {
            String line = file.lines().get(index);
            if (isTitle(line)) {
                title = line.substring(line.indexOf('>') + 1)
                        .replaceFirst("[\\s,;\"]++$", "")
                        .strip();
            } else if (!isEmpty(line)) {
                List<String> fields = fields(line);
                if (!isHeading(fields)) {
                    rows.add(row(fields, file.at(index)));
                }
            }
        }
        String[] words = BLANKS.split(title, 2);
        String id = title.isEmpty() ? file.stem() : words[0];
        if (rows.isEmpty()) {
            throw new InputException(file.at(from), "the dinucleotide matrix " + id + " has no rows", LAYOUT);
        }
        return new DinucleotideMatrix(id, words.length > 1 ? words[1] : id, file.at(from), rows);
    }

    private static double[] row(List<String> fields, Location where) {
        if (fields.size() != PAIRS) {
            throw new InputException(
                    where, "a row of a dinucleotide matrix needs 16 numbers, and this has " + fields.size(), LAYOUT);
        }
        return fields.stream().mapToDouble(field -> number(field, where)).toArray();
    }

    private static double number(String field, Location where) {
        if (field.equalsIgnoreCase("-inf") || field.equalsIgnoreCase("-infinity")) {
            return Double.NEGATIVE_INFINITY;
        }
        double number = NUMBER.matcher(field).matches() ? Double.parseDouble(field) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw new InputException(
                    where,
                    "'" + field.substring(0, Math.min(field.length(), 30)) + "' is not a number",
                    field.contains(",") ? "write numbers with a decimal point and no commas" : LAYOUT);
        }
        return number;
    }

    private static boolean isTitle(String line) {
        return line.stripLeading().startsWith(">") || line.startsWith("\">");
    }

    /** A comment, a blank line, or a spreadsheet's empty row. */
    private static boolean isEmpty(String line) {
        return line.stripLeading().startsWith("#") || line.chars().allMatch(letter -> " \t,;\"".indexOf(letter) >= 0);
    }

    private static boolean isHeading(List<String> fields) {
        return fields.size() == PAIRS
                && fields.get(0).equalsIgnoreCase("AA")
                && String.join(" ", fields).replace('U', 'T').equalsIgnoreCase(ORDER);
    }

    private static boolean isRow(List<String> fields) {
        return fields.size() == PAIRS
                && fields.stream().allMatch(field -> NUMBER.matcher(field).matches());
    }

    /** Commas separate fields only where nothing else does, so that a decimal comma is seen and refused. */
    private static List<String> fields(String line) {
        boolean commas = line.contains(", ") || new StringTokenizer(line, " \t;").countTokens() == 1;
        StringTokenizer tokens = new StringTokenizer(line.replace('\u2212', '-'), commas ? " \t\"," : " \t\";");
        List<String> fields = new ArrayList<>();
        while (tokens.hasMoreTokens()) {
            fields.add(tokens.nextToken());
        }
        return fields;
    }
}
