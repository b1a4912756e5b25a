package org.veraplan.schedule.simple;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.veraplan.schedule.Checker;
import org.veraplan.schedule.Commitments;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Horizon;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Rules;
import org.veraplan.schedule.Verdict;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.schedule.catalog.MethodSettings;
import org.veraplan.schedule.catalog.Schedule;
import org.veraplan.study.Cohort;
import org.veraplan.study.StudyCase;
import org.veraplan.task.Progress;

class FixedIntervalTest {
    private static Verdict solve(Problem problem) {
        return Schedule.solve(MethodId.FIXED, MethodSettings.DEFAULT, problem, Progress.unwatched())
                .verdict();
    }

    private static List<Draw> every(int days, int firstDay) {
        return IntStream.iterate(firstDay, day -> day < 365, day -> day + days)
                .mapToObj(day -> Draw.atNoon(day, 500))
                .toList();
    }

    @Test
    void takesTheLongestIntervalThatHolds() {
        Problem problem = Cohort.paper()
                .get("02-2")
                .problem(Rules.clinic(7))
                .withHorizon(new Horizon(365, day -> true, day -> 0));
        Verdict verdict = solve(problem);
        int first = Schedule.solve(MethodId.HC, MethodSettings.DEFAULT, problem, Progress.unwatched())
                .draws()
                .get(0)
                .day();
        int days = verdict.draws().get(1).day() - first;
        assertThat(days % 7).isZero();
        assertThat(verdict.draws()).isEqualTo(every(days, first));
        assertThat(verdict.withinLimits()).isTrue();
        for (int longer = days + 7; longer <= 26 * 7; longer += 7) {
            assertThat(Checker.check(problem, every(longer, first)).withinLimits())
                    .isFalse();
        }
    }

    @Test
    void keepsTheCalendarTheGapTheLowerLimitAndBookings() {
        Commitments booked =
                new Commitments(List.of(Draw.atNoon(150, 500)), 0, OptionalInt.of(-2), OptionalInt.empty());
        for (StudyCase one : Cohort.paper().cases()) {
            Verdict verdict = solve(one.problem(Rules.clinic(7)).withCommitments(booked));
            assertThat(verdict.violations()).as(one.id()).isEmpty();
            assertThat(verdict.daysBelow()).as(one.id()).isZero();
        }
    }
}
