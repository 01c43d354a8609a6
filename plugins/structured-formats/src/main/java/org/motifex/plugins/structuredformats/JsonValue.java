package org.motifex.plugins.structuredformats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.TextFile;

/**
 * A JSON value, with the line on which it starts.
 *
 * @param text a string, number or truth value as written; empty for null and the bracket for an object or array
 */
record JsonValue(String text, Map<String, JsonValue> members, List<JsonValue> items, Location location) {

    /** The values of a file, which are several if downloads were joined. */
    static List<JsonValue> parse(TextFile file) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser parser = factory.createParser(String.join("\n", file.lines()))) {
            List<JsonValue> values = new ArrayList<>();
            while (parser.nextToken() != null) {
                values.add(current(parser, file));
            }
            return values;
        } catch (JsonProcessingException e) {
            // The parser's message goes on with advice for programmers.
            String cause = e instanceof JsonEOFException
                    ? "it ends too early"
                    : e.getOriginalMessage()
                            .replaceFirst("(?s)(: | \\(for |, from `).*", "")
                            .replaceAll("\\s+", " ");
            throw new InputException(
                    new Location(
                            file.name(),
                            e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
                    "the JSON is broken (" + cause + ")",
                    "correct it, or download the file again");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonValue current(JsonParser parser, TextFile file) throws IOException {
        JsonToken token = parser.currentToken();
        Location location = file.at(parser.currentTokenLocation().getLineNr() - 1);
        String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
        Map<String, JsonValue> members = new HashMap<>();
        List<JsonValue> items = new ArrayList<>();
        while (token == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            members.put(key, current(parser, file));
        }
        while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(current(parser, file));
        }
        return new JsonValue(text, Map.copyOf(members), List.copyOf(items), location);
    }

    boolean isArray() {
        return text.equals("[");
    }

    /** The member of this name, unless it is absent, null or an empty string. */
    Optional<JsonValue> member(String key) {
        return Optional.ofNullable(members.get(key)).filter(value -> !value.text.isBlank());
    }

    InputException error(String cause, String remedy) {
        return new InputException(location, cause, remedy);
    }
}
