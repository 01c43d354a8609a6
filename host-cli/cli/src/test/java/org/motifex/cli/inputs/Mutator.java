package org.motifex.cli.inputs;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Damages a text, whose characters stand for bytes, as editors, transfers and slips of the hand do. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "-1",
            "0.5",
            "-0",
            "1e-400",
            "1e308",
            "1e999",
            "1e99999999999",
            "NaN",
            "Infinity",
            "2147483647",
            "2147483648",
            "-2147483648",
            "9223372036854775807",
            "99999999999999999999",
            "4.9e-324",
            ".",
            "",
            "1,5");
    private static final String MARKS = "\n\r\t \0>@+-#;:,.=/\\|()[]{}<^$*?%\"'NXU\u00a0\u00ff";

    private final Random random;

    Mutator(long seed) {
        random = new Random(seed);
    }

    /** The text after one to three changes. */
    String mutate(String text) {
        String changed = text;
        for (int left = 1 + random.nextInt(3); left > 0 && !changed.isEmpty(); left--) {
            changed = change(changed);
        }
        return changed;
    }

    private String change(String text) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + 1 + random.nextInt(8));
        int lineStart = text.lastIndexOf('\n', from - 1) + 1;
        int lineEnd = (text + "\n").indexOf('\n', from);
        StringBuilder edited = new StringBuilder(text);
        Matcher number = NUMBER.matcher(text);
        switch (random.nextInt(10)) {
            case 0 -> edited.setLength(from);
            case 1 -> edited.delete(from, to);
            case 2 -> edited.delete(random.nextBoolean() ? lineStart : from, lineEnd);
            case 3 -> edited.insert(lineStart, text.substring(lineStart, lineEnd) + "\n");
            case 4 -> edited.insert(random.nextInt(text.length()), text, from, to);
            case 5 -> edited.insert(from, MARKS.charAt(random.nextInt(MARKS.length())));
            case 6 -> edited.setCharAt(from, (char) random.nextInt(256));
            case 7 -> edited.insert(from, text.substring(from, to).repeat(random.nextInt(20) == 0 ? 12_000 : 3));
            default -> {
                if (number.find(from) || number.find(0)) {
                    edited.replace(number.start(), number.end(), NUMBERS.get(random.nextInt(NUMBERS.size())));
                }
            }
        }
        return edited.toString();
    }
}
