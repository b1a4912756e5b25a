package org.veraplan.ui.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.veraplan.patient.DateRange;

/** The wall planner's layout: a row for each month, shifted so that each column is one weekday. */
record MonthGrid(DateRange dates, DayOfWeek firstWeekday) {
    /** 31 days, after up to six empty cells. */
    static final int COLUMNS = 37;

    int rows() {
        return rowOf(dates.to()) + 1;
    }

    YearMonth month(int row) {
        return YearMonth.from(dates.from()).plusMonths(row);
    }

    int rowOf(LocalDate date) {
        return Math.toIntExact(ChronoUnit.MONTHS.between(month(0), YearMonth.from(date)));
    }

    int columnOf(LocalDate date) {
        return Math.floorMod(date.withDayOfMonth(1).getDayOfWeek().getValue() - firstWeekday.getValue(), 7)
                + date.getDayOfMonth()
                - 1;
    }

    DayOfWeek weekday(int column) {
        return firstWeekday.plus(column);
    }

    /** The date of the horizon that is nearest to a cell. */
    LocalDate nearest(int row, int column) {
        YearMonth month = month(Math.max(0, Math.min(rows() - 1, row)));
        int day = column - columnOf(month.atDay(1)) + 1;
        return clamp(month.atDay(Math.max(1, Math.min(month.lengthOfMonth(), day))));
    }

    LocalDate clamp(LocalDate date) {
        return date.isBefore(dates.from()) ? dates.from() : date.isAfter(dates.to()) ? dates.to() : date;
    }

    /** The part of a range that lies in a row. */
    Optional<DateRange> within(int row, DateRange range) {
        LocalDate from =
                Collections.max(List.of(range.from(), dates.from(), month(row).atDay(1)));
        LocalDate to =
                Collections.min(List.of(range.to(), dates.to(), month(row).atEndOfMonth()));
        return from.isAfter(to) ? Optional.empty() : Optional.of(new DateRange(from, to));
    }
}
