package org.motifex.plugins.structuredformats;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.sequence.Alphabet;

/** What the tables of both formats share: their letters, their numbers, and the report of those that are empty. */
final class Tables {
    /** What MEME assumes of a motif that does not state its number of sites. */
    static final double DEFAULT_SITES = 20;

    /** Twenty probabilities that were rounded to two decimals can miss 1 by this much. */
    private static final double ROUNDING = 0.1;

    private Tables() {}

    /** The definite letters in the order of their codes. */
    static List<String> letters(Alphabet alphabet) {
        return IntStream.range(0, alphabet.size())
                .mapToObj(code -> String.valueOf(alphabet.letter(code)))
                .toList();
    }

    /** The alphabet that has exactly these letters. */
    static Optional<Alphabet> alphabetOf(Set<String> letters) {
        return Stream.of(Alphabet.values())
                .filter(alphabet -> letters.equals(Set.copyOf(letters(alphabet))))
                .findFirst();
    }

    /** Letters for a message. */
    static String listed(Set<String> letters) {
        return "'" + String.join(" ", new TreeSet<>(letters)).replaceAll("\\s+", " ") + "'";
    }

    static double number(String text, Location where) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new InputException(
                    where, "'" + text.strip().replaceAll("\\s+", " ") + "' is not a number", "write one such as 0.25");
        }
    }

    /** Whether a position's total fits probabilities. Converters write zeros where nothing was counted. */
    static boolean isProbabilities(double[] position) {
        double sum = DoubleStream.of(position).sum();
        return sum == 0 || Math.abs(sum - 1) <= ROUNDING;
    }

    static double[] scaled(double[] position, double sites) {
        return DoubleStream.of(position).map(value -> value * sites).toArray();
    }

    /** Counts in one note the entries that have no matrix, if there are any. */
    static void noteSkipped(List<Location> skipped, Consumer<String> notes) {
        if (!skipped.isEmpty()) {
            notes.accept(skipped.get(0) + ": skipped "
                    + (skipped.size() == 1
                            ? "1 entry that has"
                            : skipped.size() + " entries, from this one on, that have")
                    + " no matrix");
        }
    }
}
