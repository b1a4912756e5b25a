package org.veraplan.schedule.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.veraplan.model.Integrator;
import org.veraplan.model.Steps;
import org.veraplan.schedule.Commitments;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Horizon;
import org.veraplan.schedule.PaperProblems;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Rules;
import org.veraplan.schedule.Verdict;
import org.veraplan.schedule.Violation;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.schedule.catalog.MethodSettings;
import org.veraplan.schedule.catalog.Schedule;
import org.veraplan.study.Cohort;
import org.veraplan.task.Progress;
import org.veraplan.text.InputException;

class DynamicProgrammingTest {
    private static DynamicProgramming method(int points, double offset) {
        return new DynamicProgramming(points, offset, MethodId.BEST.create(MethodSettings.DEFAULT));
    }

    private static Schedule solve(DynamicProgramming method, Problem problem) {
        return Schedule.solve(MethodId.DP, method, problem, Progress.unwatched());
    }

    /** The paper's way: the cost to go, backwards, for every cell and every wait for the gap. */
    private static double denseBackwardPass(Problem problem, Grid grid) {
        int gap = Math.max(1, problem.rules().minGapDays());
        double[][] toGo = new double[grid.cells()][gap];
        for (int day = problem.horizon().days() - 1; day >= 0; day--) {
            double[][] earlier = new double[grid.cells()][gap];
            int noon = Steps.noonOf(day);
            for (int cell = 0; cell < grid.cells(); cell++) {
                int rested = afterOneDay(problem, grid, cell, day, false);
                for (int wait = 0; wait < gap; wait++) {
                    earlier[cell][wait] = rested < 0 ? Double.POSITIVE_INFINITY : toGo[rested][Math.max(0, wait - 1)];
                }
                int drawn = problem.isFree(noon) ? afterOneDay(problem, grid, cell, day, true) : -1;
                if (drawn >= 0) {
                    earlier[cell][0] = Math.min(earlier[cell][0], problem.costAt(noon) + toGo[drawn][gap - 1]);
                }
            }
            toGo = earlier;
        }
        return toGo[grid.cellOf(problem.start().toArray())][0];
    }

    private static int afterOneDay(Problem problem, Grid grid, int cell, int day, boolean draw) {
        double[] x = grid.stateOf(cell);
        Integrator integrator = new Integrator(problem.model());
        boolean drawn = draw || problem.commitments().fixed().contains(Draw.atNoon(day, 500));
        for (int step = 0; step < Steps.PER_DAY; step++) {
            integrator.step(x);
            double before = x[2];
            x[2] *= drawn && step == Steps.NOON ? problem.kept(500) : 1;
            if (problem.rules().judged(before, x[2]) > problem.upperThbG() || x[2] < problem.lowerThbG()) {
                return Grid.OFF_GRID;
            }
        }
        return grid.cellOf(x);
    }

    @ParameterizedTest
    @CsvSource({"20-2,0,0", "20-2,7,0", "22-5,4,0", "10-4,0,0.4", "19-5,7,0", "08-5,2,0", "06-5,0,0.4", "21-5,3,0"})
    void costsWhatADenseBackwardPassCosts(String id, int gap, double offset) {
        Horizon horizon = new Horizon(60, day -> day % 7 < 5, day -> day / 10 % 2 * 0.75);
        Problem problem = Cohort.paper()
                .get(id)
                .problem(gap == 0 ? Rules.PAPER : Rules.clinic(gap), horizon)
                .withCommitments(
                        new Commitments(List.of(Draw.atNoon(43, 500)), 0, OptionalInt.of(-1), OptionalInt.empty()));
        DynamicProgramming method = method(22, offset);
        double expected = denseBackwardPass(problem, method.grid(problem, Progress.unwatched()));

        Verdict verdict = solve(method, problem).verdict();

        assertThat(expected).isFinite().isGreaterThanOrEqualTo(1);
        assertThat(verdict.cost() - problem.costAt(Steps.noonOf(43))).isEqualTo(expected);
        assertThat(verdict.violations()).allMatch(Violation::booked);
    }

    @Test
    void roundingUpTakesMoreDrawsAndHoldsTheLimit() {
        Problem problem = Cohort.paper().get("02-2").problem(Rules.PAPER);

        Verdict nearest = solve(method(100, 0), problem).verdict();
        Verdict upwards = solve(method(100, 0.4), problem).verdict();

        assertThat(upwards.withinLimits()).isTrue();
        assertThat(upwards.draws()).hasSizeGreaterThan(nearest.draws().size());
    }

    @Test
    void runsThePapersGridOnSubject08() {
        Schedule schedule = solve(method(400, 0), Cohort.paper().get("08-1").problem(Rules.PAPER));

        assertThat(schedule.draws()).isNotEmpty();
        assertThat(schedule.verdict().excessGramDays()).isLessThan(5);
    }

    @Test
    void refusesAGridThatIsTooLargeBeforeItStarts() {
        Progress mustNotRun = new Progress(fraction -> {
            throw new AssertionError("it started");
        });

        assertThatThrownBy(() -> method(1200, 0).solve(PaperProblems.table4(1), mustNotRun))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1200 points per axis needs about");
    }
}
