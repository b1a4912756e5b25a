package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.List;

/** The true tHb in g, without a count's noise, at noon of consecutive days and before any draw of that day. */
public record Band(LocalDate first, List<Interval> days) {
    public Band {
        days = List.copyOf(days);
    }
}
