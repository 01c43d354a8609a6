/**
 * The {@code motifex} command: it finds the command that was typed, runs it, and turns a failure into one line.
 * Nothing here is for other programs.
 */
@NullMarked
package org.motifex.cli;

import org.jspecify.annotations.NullMarked;
