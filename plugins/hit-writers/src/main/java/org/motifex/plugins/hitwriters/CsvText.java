package org.motifex.plugins.hitwriters;

import org.motifex.api.Utf8Text;

/** A text field of a CSV file. */
final class CsvText {
    private static final String FORMULA_STARTS = "=+-@";

    private CsvText() {}

    /** Appends a value, quoted if need be, and after an apostrophe if a spreadsheet would take it for a formula. */
    static void append(Utf8Text text, String value) {
        // Spreadsheets in many countries part fields at semicolons.
        boolean quoted = value.indexOf(',') >= 0 || value.indexOf('"') >= 0 || value.indexOf(';') >= 0;
        if (quoted) {
            text.append('"');
        }
        if (looksLikeFormula(value)) {
            text.append('\'');
        }
        text.appendField(value.replace("\"", "\"\""));
        if (quoted) {
            text.append('"');
        }
    }

    private static boolean looksLikeFormula(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c != ' ' && !Utf8Text.isControl(c)) {
                return FORMULA_STARTS.indexOf(c) >= 0;
            }
        }
        return false;
    }
}
