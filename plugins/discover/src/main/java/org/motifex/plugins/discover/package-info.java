/** The command discover, which runs discovery methods. */
@NullMarked
package org.motifex.plugins.discover;

import org.jspecify.annotations.NullMarked;
