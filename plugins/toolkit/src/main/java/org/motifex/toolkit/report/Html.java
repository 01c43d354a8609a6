package org.motifex.toolkit.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup that is safe to put in a page. Text from anywhere else becomes markup only through {@link #text}. */
record Html(String markup) {
    static final Html EMPTY = new Html("");

    private static final int CONTROL_PICTURES = 0x2400;

    /**
     * Text that shows as itself, in an element or a quoted attribute. A control character becomes its visible symbol,
     * and so does nothing to its neighbours; nor does a mark that would reverse the direction of writing.
     */
    static Html text(String text) {
        StringBuilder markup = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                default -> markup.appendCodePoint(visible(character));
            }
        });
        return new Html(markup.toString());
    }

    /** A template with a value at each {@code %s}. A value that is not already markup is taken as text. */
    @SuppressWarnings("AnnotateFormatMethod") // the values are converted first, so only %s makes sense
    static Html of(String template, Object... values) {
        return new Html(template.formatted(Stream.of(values)
                .map(value -> (value instanceof Html html ? html : text(value.toString())).markup())
                .toArray()));
    }

    static Html join(Stream<Html> pieces) {
        return new Html(pieces.map(Html::markup).collect(Collectors.joining()));
    }

    private static int visible(int character) {
        if (character < ' ') {
            return CONTROL_PICTURES + character;
        }
        boolean directional =
                (character >= 0x202a && character <= 0x202e) || (character >= 0x2066 && character <= 0x2069);
        return directional || Character.isISOControl(character) ? 0xfffd : character;
    }
}
