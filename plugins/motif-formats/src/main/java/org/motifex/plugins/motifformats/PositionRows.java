package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads a row for each position, in any format. A row may start with its number or its consensus letter, and may end in
 * that letter or in columns that the heading names.
 *
 * @param numbered whether each row starts with its number
 * @param extras how many columns the heading names after the letters
 */
record PositionRows(Letters letters, boolean numbered, int extras) {
    /** Rows with no heading of their own. */
    static PositionRows bare(Letters letters) {
        return new PositionRows(letters, false, 0);
    }

    /** Numbered rows below a line such as {@code P0 A C G T cons inf}. */
    static PositionRows below(Line heading) {
        List<String> words = heading.values();
        int count = 0;
        while (count < words.size() && Letters.isLetter(words.get(count))) {
            count++;
        }
        count = count == 0 ? words.size() : count;
        Letters letters = Letters.parse(String.join("", words.subList(0, count)), heading.location());
        return new PositionRows(letters, true, words.size() - count);
    }

    List<double[]> read(List<Line> rows) {
        List<double[]> positions = new ArrayList<>();
        double number = 0;
        for (Line row : rows) {
            positions.add(letters.position(row, numbersOf(row.words())));
            number = numbered ? row.rowNumber(number, positions.size() == 1) : 0;
        }
        return positions;
    }

    private List<String> numbersOf(List<String> words) {
        int size = letters.size();
        int from = numbered || (words.size() == size + 1 && Letters.isLetter(words.get(0))) ? 1 : 0;
        int surplus = words.size() - from - size;
        if (extras > 0 && surplus == extras) {
            return words.subList(from, from + size);
        }
        boolean endsInConsensus = (numbered ? surplus <= 1 : surplus == 1)
                && words.size() > from + 1
                && !Decimal.begins(words.get(words.size() - 1));
        return words.subList(from, words.size() - (endsInConsensus ? 1 : 0));
    }
}
