package org.veraplan.study;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.veraplan.schedule.Horizon;

/** The paper's test calendar: day 0 is a Monday, and the clinic closes for a winter and a summer holiday. */
public final class PaperCalendar {
    static final int DAYS = 365;
    static final List<Closure> CLOSURES = List.of(new Closure(81, 95), new Closure(280, 301));

    /** Both days included. */
    record Closure(int firstDay, int lastDay) {}

    private PaperCalendar() {}

    public static Horizon year() {
        return of(DAYS, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    }

    public static Horizon of(int days, Set<DayOfWeek> openWeekdays) {
        Horizon weeks = withoutClosures(days, openWeekdays);
        return new Horizon(days, day -> weeks.isOpen(day) && !isHoliday(day), day -> 0);
    }

    /** As in the paper's section 3.2.2, whose schedules have a draw on day 84. */
    public static Horizon withoutClosures(int days, Set<DayOfWeek> openWeekdays) {
        return new Horizon(days, day -> openWeekdays.contains(DayOfWeek.MONDAY.plus(day)), day -> 0);
    }

    public static boolean isHoliday(int day) {
        return CLOSURES.stream().anyMatch(closure -> day >= closure.firstDay() && day <= closure.lastDay());
    }
}
