package org.veraplan.io.patient;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.veraplan.io.json.JsonValue;
import org.veraplan.text.Message;

/** What is odd about a file, but no reason to refuse it. */
final class Remarks {
    private static final Pattern INDEX = Pattern.compile("\\[\\d+]");
    private static final int NAMED_KEYS = 20;

    private final Set<String> unknownPaths = new LinkedHashSet<>();
    private final List<Message> others = new ArrayList<>();

    /** A key that every count has is named once. */
    void unknown(JsonValue value) {
        unknownPaths.add(INDEX.matcher(value.path()).replaceAll("[]"));
    }

    void add(JsonValue place, Message remark) {
        others.add(Message.of("common.at", place.place(), remark));
    }

    List<Message> messages() {
        List<Message> messages = new ArrayList<>();
        if (!unknownPaths.isEmpty()) {
            List<String> named =
                    new ArrayList<>(unknownPaths.stream().limit(NAMED_KEYS).toList());
            if (unknownPaths.size() > NAMED_KEYS) {
                named.add("…");
            }
            messages.add(Message.of("files.patient.unknownKeys", named));
        }
        messages.addAll(others);
        return messages;
    }
}
