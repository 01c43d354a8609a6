/** Commands as plugins: what a command declares, what the host lends it, and how it gives its results. */
@NullMarked
package org.motifex.api.command;

import org.jspecify.annotations.NullMarked;
