/** The self-contained HTML page that {@code --report} writes, and what is gathered for it during a run. */
@NullMarked
package org.motifex.toolkit.report;

import org.jspecify.annotations.NullMarked;
