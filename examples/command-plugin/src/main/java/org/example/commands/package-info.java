/** A command with a table and a picture, and a kind of plot. */
@NullMarked
package org.example.commands;

import org.jspecify.annotations.NullMarked;
