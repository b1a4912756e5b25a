package org.veraplan.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.veraplan.model.Integrator;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.model.Steps;
import org.veraplan.patient.PatientRecord;
import org.veraplan.task.Progress;

class SamplerTest {
    @ParameterizedTest
    @CsvSource({"0.2,0.1,0.62", "0.6,0.3,0.89", "1.35,0.4,0.4", "3.1,1.0,0.3"})
    void longStepsFollowThePlannersShortOnes(double beta, double gamma, double lambda) {
        Model model = new Model(beta, gamma, lambda, 700);
        State fine = State.balancedAt(700);
        Ensemble coarse = new Ensemble(List.of(new Candidate(model, fine, 5000, 0.03)), Histories.FIRST);
        for (int visit = 1; visit <= 30; visit++) {
            coarse.draw(500);
            coarse.advance(Histories.FIRST.plusWeeks(3L * visit));
            fine = new Integrator(model)
                    .advance(new State(fine.x1(), fine.x2(), 0.9 * fine.thbG()), 21 * Steps.PER_DAY);
            assertThat(coarse.thbG(0)).isCloseTo(fine.thbG(), withinPercentage(0.05));
        }
    }

    @Test
    void theBalanceIsWhereASteadyLossLeads() {
        Model model = Histories.TYPICAL;
        assertThat(Balance.level(model, 0) * model.baseThbG()).isCloseTo(model.untreatedThbG(), within(1e-9));
        double[] x = State.balancedAt(model.baseThbG()).toArray();
        Integrator integrator = new Integrator(model);
        for (int step = 0; step < 2000 * Steps.PER_DAY; step++) {
            integrator.step(x);
            x[2] *= 1 - 0.004 / Steps.PER_DAY;
        }
        assertThat(Balance.level(model, 0.004) * model.baseThbG()).isCloseTo(x[2], withinPercentage(0.1));
        assertThat(Balance.lossPerDay(model, Balance.level(model, 0.004))).isCloseTo(0.004, within(1e-12));
    }

    /** Plain weighting of prior samples uses neither the prior's density nor any move. */
    @Test
    void agreesWithBruteForce() {
        PatientRecord record = Histories.typical(7);
        Series series = Series.of(record.bloodCounts(), record.phlebotomies(), Histories.SCALE);
        Prior prior = new Prior(series);
        SplittableRandom random = new SplittableRandom(1);
        List<Particle> samples = Particle.follow(
                Stream.generate(() -> prior.sample(random)).limit(150_000).toList(), series);
        Weights weights = Weights.equal(samples.size()).times(i -> {
            Particle sample = samples.get(i);
            return sample.logPosterior(1) - prior.logDensity(sample.point(), sample.first());
        });
        List<Particle> expected = weights.resample(samples, Comparator.naturalOrder(), 4000);
        List<Particle> found = new CloudCache().of(series, Progress.unwatched()).thinned(1000);

        List<ToDoubleFunction<Candidate>> quantities = List.of(
                one -> one.state().thbG(),
                one -> Math.log(one.model().beta()),
                one -> one.model().lambda(),
                one -> one.model().baseThbG(),
                Candidate::bloodVolumeMl,
                Candidate::noise);
        for (ToDoubleFunction<Candidate> quantity : quantities) {
            Interval want = Interval.of(expected.stream().map(Particle::latest).toList(), quantity);
            Interval got = Interval.of(found.stream().map(Particle::latest).toList(), quantity);
            double width = want.high() - want.low();
            assertThat(got.estimate()).isCloseTo(want.estimate(), within(0.06 * width));
            assertThat(got.high() - got.low()).isCloseTo(width, withinPercentage(15));
        }
    }
}
