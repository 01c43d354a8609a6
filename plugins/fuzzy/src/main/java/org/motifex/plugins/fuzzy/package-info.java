/** Words with mismatches, insertions and deletions: the class {@code fuzzy}, its engine and its p-values. */
@NullMarked
package org.motifex.plugins.fuzzy;

import org.jspecify.annotations.NullMarked;
