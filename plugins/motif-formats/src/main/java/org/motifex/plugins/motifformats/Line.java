package org.motifex.plugins.motifformats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.MotifFormat;
import org.motifex.api.motif.TextFile;
import org.motifex.api.sequence.Alphabet;

/**
 * A line of a motif file. Files hold many thousands of lines and are read in a cold JVM, so no
 * regular expression is used here.
 *
 * @param location where it stands
 * @param text the line without leading blanks; never empty
 * @param commented the letters that the last comment such as {@code #A T C G} above the line gave
 */
record Line(Location location, String text, Optional<Letters> commented) {
    /** How far into a file a format looks for its marks. */
    private static final int HEAD_LINES = 200;

    private static final int LONGEST_QUOTE = 40;
    private static final List<String> CELL_ERRORS =
            List.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!");

    /** The lines of a file, less blank ones and {@code #} comments. */
    static List<Line> allOf(TextFile file) {
        return first(file, Integer.MAX_VALUE);
    }

    /** The first lines of a file, likewise. */
    static List<Line> headOf(TextFile file) {
        return first(file, HEAD_LINES);
    }

    private static List<Line> first(TextFile file, int count) {
        List<Line> lines = new ArrayList<>();
        Optional<Letters> commented = Optional.empty();
        for (int index = 0; index < file.lines().size() && lines.size() < count; index++) {
            String text = file.lines().get(index).trim();
            if (isComment(text)) {
                Optional<Letters> letters = Letters.among(split(unpunctuated(text)));
                commented = letters.isPresent() ? letters : commented;
            } else if (!text.isEmpty()) {
                lines.add(new Line(file.at(index), text, commented));
            }
        }
        return lines;
    }

    /** A spreadsheet's error values start with the same mark, and their row must not be lost. */
    private static boolean isComment(String text) {
        return text.startsWith("#") && CELL_ERRORS.stream().noneMatch(text::startsWith);
    }

    private static String unpunctuated(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isLetterOrDigit(characters[i]) ? characters[i] : ' ';
        }
        return new String(characters);
    }

    /** The letters of a table that starts here and has no labels: those of a comment, or else A, C, G and T. */
    Letters impliedLetters() {
        return commented.isPresent() ? commented.get() : Letters.of(Alphabet.DNA);
    }

    /** The note that the entry which starts here is left out, for a reason such as "motif x has no rows". */
    String skipped(String reason) {
        return location + ": " + reason + MotifFormat.SKIPPED;
    }

    /** The words of a text, which blanks part. */
    static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        char[] characters = text.toCharArray();
        int from = 0;
        for (int to = 0; to <= characters.length; to++) {
            if (to == characters.length || characters[to] <= ' ') {
                if (to > from) {
                    words.add(text.substring(from, to));
                }
                from = to + 1;
            }
        }
        return words;
    }

    /** The first word. */
    String key() {
        int end = 0;
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        return text.substring(0, end);
    }

    /** Splits the line on each call: most lines are only asked for their key. */
    List<String> words() {
        return split(text);
    }

    /** The words after the first. */
    List<String> values() {
        List<String> words = words();
        return words.subList(1, words.size());
    }

    /** Whether the line starts as a number does. */
    boolean isNumeric() {
        return Decimal.begins(key());
    }

    /** Whether this is a row of a matrix. One whose first word is broken counts too, lest it be passed over. */
    boolean isRow() {
        if (isNumeric()) {
            return true;
        }
        List<String> words = words();
        return key().equalsIgnoreCase("nan")
                || (words.size() > 3 && Decimal.begins(words.get(1)) && Decimal.begins(words.get(2)));
    }

    /** Reads words of this line as numbers. */
    double[] numbers(List<String> fields) {
        double[] numbers = new double[fields.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(fields.get(i));
        }
        return numbers;
    }

    /** Reads a word of this line as a number. */
    double number(String word) {
        try {
            return Decimal.parse(word);
        } catch (NumberFormatException e) {
            throw error(quote(word) + " is not a number", "write numbers such as 12 or 0.25, with blanks between them");
        }
    }

    /** The number that starts this row. Rows count up from 0 or 1, so a gap shows that one was lost. */
    double rowNumber(double previous, boolean first) {
        double number = number(key());
        if (number != previous + 1 && !(first && number == 0)) {
            throw error(
                    "row " + quote(key()) + " stands where row " + (long) (previous + 1) + " should",
                    "give every position a row, and number the rows in order");
        }
        return number;
    }

    InputException error(String cause, String remedy) {
        return new InputException(location, cause, remedy);
    }

    /** A word of the file as a message shows it. */
    static String quote(String word) {
        return "'" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + "'";
    }
}
