package org.veraplan.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.model.Steps;
import org.veraplan.study.PaperCalendar;
import org.veraplan.text.InputException;

class CheckerTest {
    /** With λ = 0 the healthy state is at rest, so the figures follow by hand. */
    private static Problem atRest(Rules rules, double upperThbG) {
        return Problem.standard(
                        new Model(1, 0.4, 0, 1000),
                        5000,
                        rules,
                        PaperCalendar.of(28, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)))
                .withUpperThbG(upperThbG);
    }

    @Test
    void excessIsHeightTimesDays() {
        Verdict verdict = Checker.check(atRest(Rules.clinic(7), 990), List.of());
        assertThat(verdict.excessGramDays()).isCloseTo(280, within(1e-6));
        assertThat(verdict.daysAbove()).isEqualTo(28);
        assertThat(verdict.nextDueDay()).hasValue(Steps.endOf(28 * 6));
    }

    @Test
    void forgivesAThousandthOfAGram() {
        assertThat(Checker.check(atRest(Rules.clinic(7), 999.9991), List.of()).withinLimits())
                .isTrue();
        assertThat(Checker.check(atRest(Rules.clinic(7), 999.9989), List.of()).withinLimits())
                .isFalse();
        assertThat(Checker.check(atRest(Rules.clinic(7), 1100), List.of()).nextDueDay())
                .isEmpty();
    }

    @Test
    void clinicRulesJudgeBeforeTheDrawAndPaperRulesAfterIt() {
        List<Draw> draws = List.of(Draw.atNoon(0, 500));
        assertThat(Checker.check(atRest(Rules.clinic(7), 990), draws)
                        .breaches()
                        .get(0)
                        .lastStep())
                .isEqualTo(2);
        assertThat(Checker.check(atRest(Rules.PAPER, 990), draws)
                        .breaches()
                        .get(0)
                        .lastStep())
                .isEqualTo(1);
        assertThat(Checker.check(atRest(Rules.PAPER, 990), draws).troughThbG()).isCloseTo(900, within(1e-9));
    }

    @Test
    void namesEachBrokenRule() {
        Commitments commitments = new Commitments(
                List.of(Draw.atNoon(5, 500), Draw.atNoon(21, 500)), 0, OptionalInt.of(-3), OptionalInt.of(1));
        Verdict verdict = Checker.check(
                atRest(Rules.clinic(7), 1100).withCommitments(commitments),
                List.of(Draw.atNoon(3, 800), Draw.atNoon(5, 500)));
        assertThat(verdict.violations())
                .containsExactly(
                        new Violation(Violation.Kind.GAP_TOO_SHORT, 3, false),
                        new Violation(Violation.Kind.CLOSED_DAY, 5, true),
                        new Violation(Violation.Kind.GAP_TOO_SHORT, 5, true),
                        new Violation(Violation.Kind.UNDER_LOWER_LIMIT, 5, true),
                        new Violation(Violation.Kind.BOOKING_MISSING, 21, true),
                        new Violation(Violation.Kind.FIRST_DRAW_LATE, 1, false));
        assertThat(verdict.withinLimits()).isFalse();
        assertThat(verdict.shortestGapDays()).hasValue(2);
    }

    @Test
    void anIntegrationThatBlowsUpNeverPasses() {
        Problem wild = Problem.standard(new Model(1, 5, 0, 100), 5000, Rules.clinic(7), PaperCalendar.year())
                .withStart(State.balancedAt(4000));
        assertThatThrownBy(() -> Checker.check(wild, List.of())).isInstanceOf(InputException.class);
    }
}
