package org.veraplan.patient;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Fields of a file that this version does not know, kept so that a save loses none: key to JSON text. */
public record Extras(Map<String, String> fields) {
    public static final Extras NONE = new Extras(Map.of());

    public Extras {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }
}
