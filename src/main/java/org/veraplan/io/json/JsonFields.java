package org.veraplan.io.json;

import com.fasterxml.jackson.core.JsonToken;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.veraplan.patient.Extras;
import org.veraplan.patient.Measure;

/** An object of a JSON file, read against the keys that it may have. A null counts as not stated. */
public final class JsonFields {
    private final JsonValue object;
    private final Extras extras;

    /** Refuses a key that is nearly a known one, and adds each other unknown value to {@code unknown}. */
    public JsonFields(JsonValue object, List<String> known, Consumer<JsonValue> unknown) {
        if (object.token() != JsonToken.START_OBJECT) {
            throw object.wrongKind("json.kind.object");
        }
        this.object = object;
        Map<String, String> kept = new LinkedHashMap<>();
        object.members().forEach((key, value) -> {
            if (!known.contains(key)) {
                Spelling.meant(key, known).ifPresent(meant -> {
                    throw value.fault("json.misspelt", JsonValue.abridged(key), meant);
                });
                unknown.accept(value);
                kept.put(key, JsonOutput.compact(value));
            }
        });
        extras = new Extras(kept);
    }

    public Extras extras() {
        return extras;
    }

    public Optional<JsonValue> find(String key) {
        return Optional.ofNullable(object.members().get(key)).filter(value -> value.token() != JsonToken.VALUE_NULL);
    }

    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> object.fault("json.missingKey", key));
    }

    /** Empty where it is not stated. */
    public String text(String key) {
        return find(key).map(JsonValue::text).orElse("");
    }

    public boolean flag(String key) {
        return find(key).map(JsonValue::flag).orElse(false);
    }

    public @Nullable LocalDate date(String key) {
        return find(key).map(JsonValue::date).orElse(null);
    }

    public @Nullable Double number(String key, Measure measure) {
        return find(key).map(value -> value.number(measure)).orElse(null);
    }

    /** Empty where it is not stated. */
    public <T> List<T> list(String key, Function<JsonValue, T> reader) {
        return find(key).map(value -> value.list(reader)).orElse(List.of());
    }
}
