/** The assembly of a run from its options, which commands and Java programs share. */
@NullMarked
package org.motifex.host.internal.command;

import org.jspecify.annotations.NullMarked;
