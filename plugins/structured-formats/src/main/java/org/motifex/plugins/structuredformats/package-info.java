/**
 * Readers of motif files in XML and JSON. Only {@code XmlElement} and {@code JsonValue} name a parser, and a format
 * recognises its files without them, so a run that meets no such file loads neither parser.
 */
@NullMarked
package org.motifex.plugins.structuredformats;

import org.jspecify.annotations.NullMarked;
