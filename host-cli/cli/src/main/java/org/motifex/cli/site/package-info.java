/** The installation and its configuration files. */
@NullMarked
package org.motifex.cli.site;

import org.jspecify.annotations.NullMarked;
