package org.motifex.cli.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes maps, lists, numbers, booleans and text as indented JSON. */
final class Json {

    private Json() {}

    /** An object whose keys and values alternate, and keep their order. */
    static Map<Object, Object> object(Object... pairs) {
        Map<Object, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put(pairs[i], pairs[i + 1]);
        }
        return object;
    }

    static String text(Object value) {
        if (value instanceof Map<?, ?> map) {
            return block("{", map.entrySet().stream().map(e -> quote(e.getKey()) + ": " + text(e.getValue())), "}");
        }
        if (value instanceof List<?> list) {
            return block("[", list.stream().map(Json::text), "]");
        }
        return value instanceof Number || value instanceof Boolean ? value.toString() : quote(value);
    }

    private static String block(String open, Stream<String> members, String close) {
        String body = members.collect(Collectors.joining(",\n"));
        return body.isEmpty() ? open + close : open + "\n" + body.indent(2) + close;
    }

    private static String quote(Object value) {
        StringBuilder quoted = new StringBuilder("\"");
        value.toString().chars().forEach(character -> {
            if (character < ' ') {
                quoted.append(String.format("\\u%04x", character));
            } else {
                quoted.append(character == '"' || character == '\\' ? "\\" : "").append((char) character);
            }
        });
        return quoted.append('"').toString();
    }
}
