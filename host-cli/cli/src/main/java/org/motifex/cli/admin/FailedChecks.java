package org.motifex.cli.admin;

import java.util.concurrent.CancellationException;
import org.motifex.api.InputException;

/** Ends a run whose results are complete and must be kept, although they tell of a failure. */
public final class FailedChecks extends CancellationException {
    private static final long serialVersionUID = 1;

    FailedChecks(String summary) {
        super(summary);
    }

    /** The line for the user. */
    public InputException fault() {
        return new InputException(String.valueOf(getMessage()), "send the failed rows to the plugin's authors");
    }
}
