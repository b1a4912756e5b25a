package org.veraplan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Rules;
import org.veraplan.schedule.Trajectory;
import org.veraplan.study.Cohort;

class IntegratorTest {
    private static final Model CASE_02_2 = new Model(0.867, 0.388, 0.498, 885.42);

    @Test
    void meetsTheCheckValues() {
        Trajectory course =
                new Trajectory(Cohort.paper().get("02-2").problem(Rules.PAPER), List.of(new Draw(182, 500)));
        assertThat(course.thbAfterDraw(179)).isCloseTo(929.268242, within(1e-6));
        assertThat(course.thbAfterDraw(182)).isCloseTo(830.823293, within(1e-6));
        assertThat(course.thbAfterDraw(599)).isCloseTo(1015.473598, within(1e-6));
        assertThat(course.thbAfterDraw(2189)).isCloseTo(1017.670484, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 24, 333})
    void aBatchGivesTheSameBitsAsSingleSteps(int count) {
        Integrator integrator = new Integrator(CASE_02_2);
        double[] x1 = IntStream.range(0, 400).mapToDouble(i -> 40 + i / 7.0).toArray();
        double[] x2 = IntStream.range(0, 400).mapToDouble(i -> 70 - i / 9.0).toArray();
        double[] thb = IntStream.range(0, 400).mapToDouble(i -> 700 + i).toArray();
        List<State> expected = IntStream.range(0, 400)
                .mapToObj(i -> integrator.advance(new State(x1[i], x2[i], thb[i]), i < count ? 600 : 0))
                .toList();
        Integrator.Batch batch = integrator.batch();
        for (int step = 0; step < 600; step++) {
            batch.step(x1, x2, thb, count);
        }
        assertThat(IntStream.range(0, 400).mapToObj(i -> new State(x1[i], x2[i], thb[i])))
                .isEqualTo(expected);
    }

    @Test
    void halvingTheStepCutsTheErrorSixteenfold() {
        double exact = thbAfterTwentyDays(256);
        double order =
                Math.log(Math.abs((thbAfterTwentyDays(3) - exact) / (thbAfterTwentyDays(6) - exact))) / Math.log(2);
        assertThat(order).isCloseTo(4, within(0.15));
    }

    private static double thbAfterTwentyDays(int stepsPerDay) {
        return new Integrator(CASE_02_2, 1.0 / stepsPerDay)
                .advance(State.balancedAt(600), 20 * stepsPerDay)
                .thbG();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.7, 0.95, 0.999_999_999_999, 1})
    void settlesAtTheClosedFormSteadyState(double lambda) {
        Model model = new Model(1.35, 0.4, lambda, 800);
        double settled =
                new Integrator(model).advance(State.balancedAt(800), 60_000).thbG();
        assertThat(settled).isCloseTo(model.untreatedThbG(), within(1e-6));
    }

    @Test
    void steadyStateRunsFromHealthyToFiveTimesHealthy() {
        assertThat(new Model(1, 0.4, 0, 800).untreatedThbG()).isCloseTo(800, within(1e-9));
        assertThat(new Model(1, 0.4, 1, 800).untreatedThbG()).isCloseTo(4000, within(1e-9));
        assertThat(new Model(0.2, 0.1, 0.62, 501.04).untreatedThbG()).isCloseTo(607.02, withinPercentage(0.05));
    }
}
