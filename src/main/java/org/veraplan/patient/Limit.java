package org.veraplan.patient;

import org.jspecify.annotations.Nullable;

/** One limit as the physician set it. Of several values, tHb wins over Hb, and Hb over Hct. */
public record Limit(
        @Nullable Double thbG,
        @Nullable Double hbGdl,
        @Nullable Double hctPercent) {
    public static final Limit DEFAULT = new Limit(null, null, null);
}
