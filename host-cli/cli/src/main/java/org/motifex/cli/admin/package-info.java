/** The commands about the installation, and the manuals that the build writes. */
@NullMarked
package org.motifex.cli.admin;

import org.jspecify.annotations.NullMarked;
