package org.motifex.files;

import java.io.IOException;
import org.motifex.api.InputException;
import org.motifex.api.Location;

/** Compressed data that may be sound, but cannot be unpacked here. The message is the cause. */
final class Unsupported extends IOException {
    private static final long serialVersionUID = 1;

    private final String remedy;

    Unsupported(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    InputException at(Location where) {
        return new InputException(where, String.valueOf(getMessage()), remedy);
    }
}
