package org.veraplan.schedule.simple;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.veraplan.ReferenceTables;
import org.veraplan.SharedFiles;
import org.veraplan.schedule.Commitments;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Rules;
import org.veraplan.schedule.Verdict;
import org.veraplan.schedule.Violation;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.schedule.catalog.MethodSettings;
import org.veraplan.schedule.catalog.Schedule;
import org.veraplan.study.Cohort;
import org.veraplan.study.StudyCase;
import org.veraplan.task.Progress;

class LastMomentTest {
    private static Schedule solve(MethodId id, Problem problem) {
        return Schedule.solve(id, MethodSettings.DEFAULT, problem, Progress.unwatched());
    }

    private static List<Integer> steps(Schedule schedule) {
        return schedule.draws().stream().map(Draw::step).toList();
    }

    @Test
    void equalsTheAuthorsHeuristicStepForStep() {
        List<String[]> rows = ReferenceTables.rows("heuristic.csv");
        Cohort cohort = Cohort.paper();
        assertThat(rows).hasSize(140);
        for (String[] row : rows) {
            Problem problem = cohort.get(row[0]).problem(Rules.PAPER);
            Schedule onOpenDays = solve(MethodId.HC, problem);
            assertThat(steps(solve(MethodId.H, problem))).as(row[0]).isEqualTo(ReferenceTables.steps(row[2]));
            assertThat(steps(onOpenDays)).as(row[0]).isEqualTo(ReferenceTables.steps(row[4]));
            assertThat(onOpenDays.status() == Schedule.Status.NONE).as(row[0]).isEqualTo(row[3].isEmpty());
        }
    }

    @Test
    void unroundedCohortGivesThePapersFigures() throws IOException {
        Cohort cohort = Cohort.parse(Files.readString(SharedFiles.get("reference/cohort-unrounded.csv")));
        SummaryStatistics h = new SummaryStatistics();
        SummaryStatistics hc = new SummaryStatistics();
        int hcWithinLimits = 0;
        for (StudyCase one : cohort.cases()) {
            h.addValue(solve(MethodId.H, one.problem(Rules.PAPER)).draws().size());
            Schedule schedule = solve(MethodId.HC, one.problem(Rules.PAPER));
            if (schedule.verdict() != null) {
                hc.addValue(schedule.draws().size());
                hcWithinLimits += schedule.verdict().withinLimits() ? 1 : 0;
            }
        }
        assertThat(h.getMean()).isCloseTo(15.557, within(0.0005));
        assertThat(Math.sqrt(h.getPopulationVariance())).isCloseTo(6.557, within(0.0005));
        assertThat(hc.getN()).isEqualTo(118);
        assertThat(hcWithinLimits).isEqualTo(107);
        assertThat(hc.getMean()).isCloseTo(15.788, within(0.0005));
        assertThat(hc.getStandardDeviation()).isCloseTo(7.335, within(0.0005));
    }

    @Test
    void underClinicRulesKeepsTheCalendarTheGapAndTheUpperLimit() {
        List<Verdict> verdicts = Cohort.paper().cases().stream()
                .map(one -> solve(MethodId.HC, one.problem(Rules.clinic(7))).verdict())
                .filter(Objects::nonNull)
                .toList();
        assertThat(verdicts).hasSizeGreaterThan(50).allSatisfy(verdict -> {
            assertThat(verdict.daysAbove()).isZero();
            assertThat(verdict.violations())
                    .extracting(Violation::kind)
                    .doesNotContain(Violation.Kind.CLOSED_DAY, Violation.Kind.GAP_TOO_SHORT);
        });
    }

    @Test
    void keepsABookingAndDrawsByTheDayThatTheRiskAsksFor() {
        Draw booking = Draw.atNoon(103, 250);
        Commitments commitments = new Commitments(List.of(booking), 0, OptionalInt.empty(), OptionalInt.of(13));
        Schedule schedule = solve(
                MethodId.HC, Cohort.paper().get("02-2").problem(Rules.clinic(7)).withCommitments(commitments));
        // Day 13 is a Sunday, so the Friday before it is the last open day.
        assertThat(schedule.draws()).startsWith(Draw.atNoon(11, 500)).contains(booking);
        assertThat(schedule.verdict().violations())
                .containsExactly(new Violation(Violation.Kind.CLOSED_DAY, 103, true));
    }
}
