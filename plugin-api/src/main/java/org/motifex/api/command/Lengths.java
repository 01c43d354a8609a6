package org.motifex.api.command;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers of residues. */
final class Lengths {
    private static final Pattern UNIT = Pattern.compile("(.*?)([kmg]?)b?");

    private Lengths() {}

    static Long parse(String text) {
        String expected = "a whole number from 1 to 1e15, such as 1000, 3e9 or 500k";
        Matcher parts = UNIT.matcher(text.toLowerCase(Locale.ROOT));
        try {
            if (parts.matches()) {
                int zeros = 3 * List.of("", "k", "m", "g").indexOf(parts.group(2));
                long length =
                        new BigDecimal(parts.group(1)).scaleByPowerOfTen(zeros).longValueExact();
                if (length >= 1 && length <= 1_000_000_000_000_000L) {
                    return length;
                }
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException(expected, e);
        }
        throw new IllegalArgumentException(expected);
    }
}
