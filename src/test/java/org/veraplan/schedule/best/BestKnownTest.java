package org.veraplan.schedule.best;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.veraplan.ReferenceTables;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Rules;
import org.veraplan.schedule.Verdict;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.schedule.catalog.MethodSettings;
import org.veraplan.schedule.catalog.Schedule;
import org.veraplan.study.Cohort;
import org.veraplan.task.Progress;

class BestKnownTest {
    @ParameterizedTest
    @CsvSource({"clinic, 82", "paper, 119"})
    void matchesTheBestKnownSchedules(String rules, int knownWithinLimits) {
        Cohort cohort = Cohort.paper();
        int withinLimits = 0;
        List<String> withMoreDraws = new ArrayList<>();
        for (String[] row : ReferenceTables.rows("best-known.csv")) {
            if (!row[1].equals(rules)) {
                continue;
            }
            Problem problem = cohort.get(row[0]).problem(rules.equals("paper") ? Rules.PAPER : Rules.clinic(7));
            Verdict verdict = Schedule.solve(MethodId.BEST, MethodSettings.DEFAULT, problem, Progress.unwatched())
                    .verdict();
            double knownExcess = Double.parseDouble(row[2]);
            assertThat(verdict.violations()).as(row[0]).isEmpty();
            assertThat(verdict.daysBelow()).as(row[0]).isZero();
            assertThat(verdict.excessGramDays())
                    .as(row[0])
                    .isLessThanOrEqualTo(knownExcess == 0 ? 0 : 1.1 * knownExcess + 1);
            withinLimits += verdict.withinLimits() ? 1 : 0;
            if (knownExcess == 0 && verdict.draws().size() > Integer.parseInt(row[3])) {
                withMoreDraws.add(row[0]);
            }
        }
        assertThat(withinLimits).isGreaterThanOrEqualTo(knownWithinLimits);
        assertThat(withMoreDraws).hasSizeLessThanOrEqualTo(2);
    }
}
