/** The command build, which makes and converts matrices. */
@NullMarked
package org.motifex.plugins.build;

import org.jspecify.annotations.NullMarked;
