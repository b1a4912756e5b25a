package org.veraplan.ui.calendar;

import java.time.LocalDate;
import org.veraplan.patient.DateRange;

/** Which part of a range is held. */
enum Grip {
    START,
    BODY,
    END;

    private static final double EDGE_SHARE = 0.3;

    /** From where in a day's cell the pointer is, 0 at its left to 1 at its right. */
    static Grip of(DateRange range, LocalDate date, double acrossCell) {
        if (date.equals(range.from()) && acrossCell < EDGE_SHARE) {
            return START;
        }
        return date.equals(range.to()) && acrossCell > 1 - EDGE_SHARE ? END : BODY;
    }

    DateRange drag(DateRange range, long days) {
        return switch (this) {
            case START -> DateRange.between(range.from().plusDays(days), range.to());
            case BODY -> new DateRange(range.from().plusDays(days), range.to().plusDays(days));
            case END -> DateRange.between(range.from(), range.to().plusDays(days));
        };
    }
}
