package org.veraplan.study.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.veraplan.model.Steps;
import org.veraplan.schedule.Checker;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Rules;
import org.veraplan.schedule.Verdict;
import org.veraplan.study.Cohort;
import org.veraplan.study.StudyCase;
import org.veraplan.task.Progress;

/** Small versions of what the commands measure in full. */
class EvidenceTest {
    @Test
    void theForecastIsSharpAndCoversMostTruths() {
        Calibration calibration = Calibration.of(Scenario.COHORT, 30, 1, Progress.unwatched());
        // 23 of 30: a true 90 % falls short of that less than once in a hundred.
        assertThat(calibration.coverage()).isGreaterThan(76);
        assertThat(calibration.medianError()).isLessThan(1.5);
        assertThat(calibration.medianHalfWidth()).isLessThan(4);
    }

    @Test
    void theVirtualPatientAgreesWithTheChecker() {
        StudyCase one = Cohort.paper().get("02-2");
        VirtualPatient patient =
                new VirtualPatient(VirtualPatient.Traits.steady(one, 45 / 1.1), new SplittableRandom(1));
        patient.liveUntil(60);
        patient.draw(500);
        patient.liveUntil(365);
        Verdict verdict = Checker.check(one.problem(Rules.clinic(7)), List.of(new Draw(60 * Steps.PER_DAY - 1, 500)));
        assertThat(patient.daysAbove()).isPositive().isCloseTo(verdict.daysAbove(), within(1e-9));
    }

    @Test
    void theProductBeatsEveryRuleWithAsFewVisits() {
        List<Trial.Result> arms = new Trial(List.of(Cohort.paper().get("02-2")), 20, 1).run(Progress.unwatched());
        Trial.Result product = arms.get(0);
        assertThat(arms).hasSize(10).extracting(Trial.Result::name).startsWith("veraplan", "rule-2w-45");
        assertThat(arms.get(1).visits()).isEqualTo(26);
        assertThat(product.daysAbove()).isLessThan(20);
        assertThat(arms.subList(1, 10))
                .filteredOn(rule -> rule.visits() <= Math.max(13, product.visits()) && rule.draws() <= product.draws())
                .isNotEmpty()
                .allMatch(rule -> rule.daysAbove() >= 2 * product.daysAbove());
    }
}
