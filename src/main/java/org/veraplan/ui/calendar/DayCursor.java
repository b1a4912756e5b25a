package org.veraplan.ui.calendar;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.veraplan.patient.DateRange;

/** The day that keys act on, and the days selected up to it. */
final class DayCursor {
    private final CalendarSheet sheet;
    private final Consumer<String> status;
    private LocalDate anchor;
    private LocalDate date;

    DayCursor(CalendarSheet sheet, Consumer<String> status) {
        this.sheet = sheet;
        this.status = status;
        date = sheet.content().grid().dates().from();
        anchor = date;
    }

    LocalDate date() {
        return sheet.content().grid().clamp(date);
    }

    DateRange selection() {
        return DateRange.between(sheet.content().grid().clamp(anchor), date());
    }

    /** Without showing it, as after a click. */
    void place(LocalDate day) {
        date = day;
        anchor = day;
        sheet.select(null);
    }

    void moveTo(LocalDate day, boolean extend) {
        date = sheet.content().grid().clamp(day);
        anchor = extend ? anchor : date;
        sheet.select(selection());
        sheet.scrollTo(date);
        String description = sheet.content().describe(date);
        sheet.setAccessibleText(description);
        status.accept(description);
    }
}
