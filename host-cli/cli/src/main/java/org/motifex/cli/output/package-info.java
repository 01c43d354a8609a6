/** Where results go: files, the terminal, the report and the record of a run. */
@NullMarked
package org.motifex.cli.output;

import org.jspecify.annotations.NullMarked;
