package org.motifex.scan;

import java.util.Objects;

/** The version of Motifex. */
public final class Release {
    private Release() {}

    /** The version in the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unknown");
    }
}
