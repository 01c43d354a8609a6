package org.motifex.api.command;

/** Options that are missing, unknown or do not go together. The command line exits with status 2. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** An exception whose one line gives the cause and, after a semicolon, the remedy. */
    public UsageException(String message) {
        super(message);
    }
}
