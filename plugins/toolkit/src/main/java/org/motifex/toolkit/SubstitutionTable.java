package org.motifex.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.Parameter;
import org.motifex.api.motif.Substitutions;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;
import org.motifex.api.sequence.Background;

/** A user's substitution rates: a line of letters, and then for each letter a row of the rates from it to those. */
public final class SubstitutionTable implements Substitutions {
    private final Location origin;
    private final Alphabet alphabet;
    private final double[][] rates;

    private SubstitutionTable(Location origin, Alphabet alphabet, double[][] rates) {
        this.origin = origin;
        this.alphabet = alphabet;
        this.rates = rates;
    }

    /** Reads a table whose fields are parted by blanks, commas or semicolons. */
    public static SubstitutionTable read(TextFile file) {
        Location origin = Location.of(file.name());
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < file.lines().size(); index++) {
            List<String> fields = Stream.of(
                            file.lines().get(index).replaceFirst("#.*", "").split("[\\s,;\"]+", -1))
                    .filter(field -> !field.isEmpty())
                    .toList();
            if (!fields.isEmpty()) {
                rows.add(new Row(file.at(index), fields));
            }
        }
        Alphabet alphabet = rows.size() > Alphabet.PROTEIN.size() / 2 ? Alphabet.PROTEIN : Alphabet.DNA;
        int[] to = codes(rows.isEmpty() ? List.of() : rows.remove(0).fields(), alphabet, origin, "columns");
        int[] from = codes(rows.stream().map(row -> row.fields().get(0)).toList(), alphabet, origin, "rows");
        double[][] rates = new double[alphabet.size()][];
        for (int index = 0; index < from.length; index++) {
            rates[from[index]] = rows.get(index).rates(to);
        }
        return new SubstitutionTable(origin, alphabet, rates);
    }

    private static int[] codes(List<String> labels, Alphabet alphabet, Location origin, String what) {
        int[] codes = labels.stream()
                .mapToInt(label -> label.length() == 1 ? alphabet.code(label.charAt(0)) : Alphabet.NO_CODE)
                .toArray();
        if (!Arrays.equals(
                Arrays.stream(codes).sorted().toArray(),
                IntStream.range(0, alphabet.size()).toArray())) {
            throw new InputException(
                    origin,
                    "the " + what + " of the substitution table do not name each " + alphabet + " letter once",
                    "give a line such as 'A C G T', and then rows such as 'A 0 1 2 1'");
        }
        return codes;
    }

    @Override
    public double rate(int from, int to, Background background) {
        if (!alphabet.sharesCodesWith(background.alphabet())) {
            throw new InputException(
                    origin, "the substitution table is for " + alphabet, "give one for " + background.alphabet());
        }
        return rates[from][to];
    }

    private record Row(Location location, List<String> fields) {

        double[] rates(int[] codes) {
            if (fields.size() != codes.length + 1) {
                throw new InputException(
                        location,
                        "the row has " + (fields.size() - 1) + " rates",
                        "give " + codes.length + ", with decimal points");
            }
            double[] rates = new double[codes.length];
            for (int index = 0; index < codes.length; index++) {
                String field = fields.get(index + 1);
                try {
                    rates[codes[index]] = field.equals("-")
                            ? 0
                            : Parameter.number("", 0, 1e15, "").parser().apply(field);
                } catch (IllegalArgumentException e) {
                    throw new InputException(
                            location, "'" + field + "' is no rate", "give rates of 0 or more, not scores");
                }
            }
            if (Arrays.stream(rates).sum() == 0) {
                throw new InputException(location, "every rate of the row is 0", "make at least one positive");
            }
            return rates;
        }
    }
}
