package org.veraplan.schedule;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.veraplan.study.Cohort;
import org.veraplan.study.PaperCalendar;

/** Problems that the paper reports on. */
public final class PaperProblems {
    private PaperProblems() {}

    /** Case 20-1 on days 0 to 103, open on Monday and then on every second day, as far as {@code weekdays} goes. */
    public static Problem table4(int weekdays) {
        Set<DayOfWeek> open = IntStream.range(0, weekdays)
                .mapToObj(i -> DayOfWeek.MONDAY.plus(2L * i))
                .collect(Collectors.toSet());
        return Cohort.paper()
                .get("20-1")
                .problem(Rules.PAPER.withStepsOfDay(List.of(0)), PaperCalendar.withoutClosures(104, open));
    }
}
