package org.motifex.plugins.hitwriters;

import org.motifex.api.Utf8Text;
import org.motifex.api.hit.Hit;

/** A hit's p-value, with the same digits in every format. */
final class PValue {
    static final int DIGITS = 5;

    private PValue() {}

    static void append(Utf8Text text, Hit hit) {
        hit.pValue().appendTo(text, DIGITS);
    }
}
