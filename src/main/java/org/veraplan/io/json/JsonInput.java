package org.veraplan.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/** Parses JSON text into values that know their place. */
public final class JsonInput {
    private static final int MAX_DEPTH = 100;
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonInput() {}

    /** Throws {@link InputException} unless the text is one JSON value, with no key twice in an object. */
    public static JsonValue parse(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return whole(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonValue whole(JsonParser parser) throws IOException {
        JsonValue root = null;
        try {
            if (parser.nextToken() == null) {
                throw InputException.of("json.empty");
            }
            root = value(parser, "", 0);
            if (parser.nextToken() != null) {
                throw InputException.of("json.trailing").at(position(parser.currentTokenLocation()));
            }
            return root;
        } catch (JsonProcessingException e) {
            Message cause = root == null ? cause(e) : Message.of("json.trailing");
            throw new InputException(cause, e)
                    .at(position(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation())));
        }
    }

    private static Message cause(JsonProcessingException fault) {
        String words = String.valueOf(fault.getOriginalMessage());
        if (fault instanceof JsonEOFException || words.contains("end-of-input")) {
            return Message.of("json.cutOff");
        }
        if (fault instanceof StreamConstraintsException) {
            return Message.of("json.tooLong");
        }
        // Jackson goes on to advise programmers, which would only confuse.
        return Message.of(
                "json.malformed", words.replaceAll("(?s)(: enable `| \\(not recognized| \\(for \\w+ starting).*", ""));
    }

    private static JsonValue value(JsonParser parser, String path, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        if (token.isScalarValue()) {
            return new JsonValue(token, path, line, parser.getText(), List.of(), Map.of());
        }
        if (depth == MAX_DEPTH) {
            throw InputException.of("json.tooDeep", MAX_DEPTH).at(position(parser.currentTokenLocation()));
        }
        List<JsonValue> items = new ArrayList<>();
        Map<String, JsonValue> members = new LinkedHashMap<>();
        while (!parser.nextToken().isStructEnd()) {
            if (token == JsonToken.START_ARRAY) {
                items.add(value(parser, path + "[" + items.size() + "]", depth + 1));
                continue;
            }
            String key = parser.currentName();
            parser.nextToken();
            JsonValue member = value(parser, (path.isEmpty() ? "" : path + ".") + JsonValue.abridged(key), depth + 1);
            JsonValue earlier = members.put(key, member);
            if (earlier != null) {
                throw member.fault("json.duplicateKey", earlier.line());
            }
        }
        return new JsonValue(token, path, line, "", items, members);
    }

    private static Message position(JsonLocation location) {
        return Message.of("json.position", location.getLineNr(), location.getColumnNr());
    }
}
