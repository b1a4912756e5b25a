package org.veraplan.io.calendar;

import java.util.List;
import java.util.Locale;

/**
 * Where public holidays are wanted for.
 *
 * @param code a country's ISO 3166 code, then any subdivisions, such as {@code DE}, {@code DE-BY} or {@code DE-BY-AG}
 */
public record HolidayRegion(String code) {
    public HolidayRegion {
        code = code.strip().toUpperCase(Locale.ROOT);
    }

    public HolidayRegion country() {
        return new HolidayRegion(parts().get(0));
    }

    List<String> parts() {
        return List.of(code.toLowerCase(Locale.ROOT).split("-", -1));
    }
}
