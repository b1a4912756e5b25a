package org.veraplan.schedule;

import java.util.List;
import org.veraplan.model.Steps;

/**
 * When draws may happen, and how the upper limit is judged.
 *
 * @param paper the paper's rules: the upper limit is judged after a step's draw, not before it, and there is no gap
 * @param stepsOfDay the steps of an open day that may have a draw, ascending
 * @param minGapDays the least difference between the days of two draws; 0 allows several in one day
 */
public record Rules(boolean paper, List<Integer> stepsOfDay, int minGapDays) {
    public static final Rules PAPER = new Rules(true, List.of(2, 3, 4), 0);

    public Rules {
        stepsOfDay = stepsOfDay.stream().distinct().sorted().toList();
    }

    /** One draw a day at most, at noon. */
    public static Rules clinic(int minGapDays) {
        return new Rules(false, List.of(Steps.NOON), Math.max(1, minGapDays));
    }

    public Rules withStepsOfDay(List<Integer> steps) {
        return new Rules(paper, steps, minGapDays);
    }

    /** Which of a step's two values is held against the upper limit. */
    public double judged(double beforeDrawG, double afterDrawG) {
        return paper ? afterDrawG : beforeDrawG;
    }

    public boolean keepsGap(int oneDay, int otherDay) {
        return Math.abs((long) oneDay - otherDay) >= minGapDays;
    }
}
