package org.motifex.files;

import java.util.concurrent.CancellationException;

/** The other end of the output pipe was closed, as {@code head} does when it has seen enough. This is no fault. */
public final class ReaderGone extends CancellationException {
    private static final long serialVersionUID = 1;
}
