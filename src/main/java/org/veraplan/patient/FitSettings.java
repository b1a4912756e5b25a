package org.veraplan.patient;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How the counts are fitted.
 *
 * @param from the first date to fit; when null, the change-point test proposes it
 */
public record FitSettings(@Nullable LocalDate from) {
    public static final FitSettings DEFAULT = new FitSettings(null);
}
