/** What several commands and the host need, and no stranger may rely on. It depends on the plugin API alone. */
@NullMarked
package org.motifex.toolkit;

import org.jspecify.annotations.NullMarked;
