package org.motifex.plugins.motifformats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.motifex.api.Location;
import org.motifex.api.motif.Matrix;
import org.motifex.api.sequence.Alphabet;

/** A matrix of a MEME motif: a heading with optional {@code key= value} pairs, and a row for each position. */
record MemeTable(Line heading, List<Line> rows, Letters letters) {
    static final String PROBABILITIES = "letter-probability";
    static final String LOG_ODDS = "log-odds";

    private static final double LOG_ODDS_PER_BIT = 100;

    static boolean begins(Line line) {
        return line.key().equals(PROBABILITIES) || line.key().equals(LOG_ODDS);
    }

    /** The table of the given kind among the lines of one motif, unless it has no rows. */
    static Optional<MemeTable> find(String kind, List<Line> section, Optional<Letters> declared) {
        Optional<MemeTable> found = Optional.empty();
        for (int index = 0; index < section.size(); index++) {
            Line heading = section.get(index);
            if (heading.key().equals(kind)) {
                if (found.isPresent()) {
                    throw heading.error("the motif has a second matrix", "put a MOTIF line above this one");
                }
                List<Line> rows = rowsFrom(section, index + 1);
                found = rows.isEmpty() ? found : Optional.of(of(heading, rows, declared));
            }
        }
        return found;
    }

    private static List<Line> rowsFrom(List<Line> section, int from) {
        int to = from;
        while (to < section.size() && section.get(to).isRow()) {
            to++;
        }
        // Full output rules its tables off, and has other lines of numbers below the rule.
        for (Line line : section.subList(to, section.size())) {
            if (begins(line) || line.key().startsWith("---") || line.key().equals("MEME")) {
                break;
            }
            if (line.isNumeric()) {
                throw line.error(
                        "the row stands apart from its matrix", "remove the text above it, or start that with '#'");
            }
        }
        return section.subList(from, to);
    }

    private static MemeTable of(Line heading, List<Line> rows, Optional<Letters> declared) {

        boolean wide = rows.get(0).words().size() > Alphabet.PROTEIN.size() / 2;
        Letters letters = declared.isPresent() ? declared.get() : Letters.of(wide ? Alphabet.PROTEIN : Alphabet.DNA);
        MemeTable table = new MemeTable(heading, rows, letters);
        table.check("alength", letters.size(), "letters");
        table.check("w", rows.size(), "rows");
        return table;
    }

    /** The probabilities times the number of sites. Negative numbers make it a table of weights, as in any format. */
    Matrix counts(String id, String name, Location origin) {
        List<double[]> positions = positions();
        for (double[] position : positions) {
            for (double value : position) {
                if (Probabilities.isNegative(value)) {
                    return letters.matrix(id, name, positions, Letters.Label.PROBABILITIES, origin);
                }
            }
        }
        double sites = sites();
        for (int index = 0; index < positions.size(); index++) {
            double[] position = positions.get(index);
            for (int letter = 0; letter < position.length; letter++) {
                position[letter] = Math.max(0, position[letter]);
            }
            double sum = scale(position, sites);
            if (!Probabilities.isTotal(sum)) {
                throw rows.get(index).error("the probabilities add up to " + (float) sum, "make each row add up to 1");
            }
        }
        return letters.matrix(id, name, Matrix.Kind.COUNTS, positions, origin);
    }

    /** The log-odds scores in bits. */
    Matrix weights(String id, String name, Location origin) {
        List<double[]> positions = positions();
        positions.forEach(position -> scale(position, 1 / LOG_ODDS_PER_BIT));
        return letters.matrix(id, name, Matrix.Kind.WEIGHTS, positions, origin);
    }

    /** Multiplies the numbers in place, and returns their former sum. */
    private static double scale(double[] numbers, double factor) {
        double sum = 0;
        for (int i = 0; i < numbers.length; i++) {
            sum += numbers[i];
            numbers[i] *= factor;
        }
        return sum;
    }

    private List<double[]> positions() {
        return PositionRows.bare(letters).read(rows);
    }

    /** Converters write 0 where they do not know the number. */
    private double sites() {
        double sites = value("nsites").orElse(0);
        if (sites < 0) {
            throw heading.error("nsites is negative", "give the number of sites, or leave nsites out");
        }
        return sites == 0 ? Probabilities.DEFAULT_SITES : sites;
    }

    private void check(String key, int actual, String things) {
        if (value(key).orElse(actual) != actual) {
            throw heading.error(
                    "the matrix has " + actual + " " + things + ", which is not what " + key + "= says",
                    "check that the matrix is whole, or correct " + key + "=");
        }
    }

    private OptionalDouble value(String key) {
        List<String> words = Line.split(heading.text().replace('=', ' ').replace(':', ' '));
        int index = words.indexOf(key);
        return index < 0 || index + 1 == words.size()
                ? OptionalDouble.empty()
                : OptionalDouble.of(heading.number(words.get(index + 1)));
    }
}
