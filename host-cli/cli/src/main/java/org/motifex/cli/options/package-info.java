/** From words to arguments: the commands, their syntax and help, and the site's defaults. */
@NullMarked
package org.motifex.cli.options;

import org.jspecify.annotations.NullMarked;
