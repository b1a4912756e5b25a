package org.veraplan.patient;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.veraplan.text.InputException;

/** Calendar days, with both ends included. */
public record DateRange(LocalDate from, LocalDate to) {
    /** The dates that a record may hold. Any other is a slip. */
    public static final DateRange POSSIBLE = new DateRange(LocalDate.of(1900, 1, 1), LocalDate.of(2200, 12, 31));

    public DateRange {
        if (to.isBefore(from)) {
            throw InputException.of("patient.range.backwards", from, to);
        }
    }

    public static DateRange between(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? new DateRange(other, one) : new DateRange(one, other);
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }

    public boolean overlaps(DateRange other) {
        return !other.to.isBefore(from) && !other.from.isAfter(to);
    }

    /** What is left when other days are cut out: none, one or two ranges, in order. */
    public List<DateRange> without(DateRange cut) {
        if (!overlaps(cut)) {
            return List.of(this);
        }
        List<DateRange> rest = new ArrayList<>();
        if (from.isBefore(cut.from)) {
            rest.add(new DateRange(from, cut.from.minusDays(1)));
        }
        if (to.isAfter(cut.to)) {
            rest.add(new DateRange(cut.to.plusDays(1), to));
        }
        return rest;
    }

    public Stream<LocalDate> dates() {
        return from.datesUntil(to.plusDays(1));
    }
}
