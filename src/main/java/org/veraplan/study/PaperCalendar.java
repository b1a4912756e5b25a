package org.veraplan.study;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Set;
import org.veraplan.schedule.Horizon;

/** The paper's test calendar: day 0 is a Monday, and the clinic closes for a winter and a summer holiday. */
public final class PaperCalendar {
    private PaperCalendar() {}

    public static Horizon year() {
        return of(365, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    }

    public static Horizon of(int days, Set<DayOfWeek> openWeekdays) {
        return new Horizon(days, day -> openWeekdays.contains(DayOfWeek.MONDAY.plus(day)) && !isHoliday(day), day -> 0);
    }

    public static boolean isHoliday(int day) {
        return (day >= 81 && day <= 95) || (day >= 280 && day <= 301);
    }
}
