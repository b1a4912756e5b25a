package org.veraplan.schedule.best;

import java.util.Arrays;
import org.veraplan.model.Steps;
import org.veraplan.schedule.Problem;

/** Bounds at each step on the draws and the excess so far. Narrow ones let a sweep spend its width near a guide. */
final class Corridor {
    private final int[] fewestDraws;
    private final int[] mostDraws;
    private final double[] mostExcess;
    private final boolean open;

    private Corridor(int steps, boolean open) {
        this.open = open;
        fewestDraws = new int[steps];
        mostDraws = new int[steps];
        mostExcess = new double[steps];
        Arrays.fill(mostDraws, Integer.MAX_VALUE);
        Arrays.fill(mostExcess, Frontier.ANY_EXCESS);
    }

    static Corridor open(int steps) {
        return new Corridor(steps, true);
    }

    /**
     * The schedules that keep pace with the guide, give or take some days.
     *
     * @param behind how many draws they may lag beyond that
     * @param ahead how many they may lead
     * @param moreExcess in g·days
     */
    static Corridor around(Problem problem, Candidate guide, int days, int behind, int ahead, double moreExcess) {
        int steps = problem.steps();
        int[] drawsBefore = new int[steps + 1];
        double[] excessBefore = guide.excessBefore(problem);
        guide.chosen().forEach(draw -> drawsBefore[draw.step() + 1] = 1);
        Corridor corridor = new Corridor(steps, false);
        for (int step = 0; step < steps; step++) {
            drawsBefore[step + 1] += drawsBefore[step];
        }
        for (int step = 0; step < steps; step++) {
            int later = Math.min(steps, step + 1 + days * Steps.PER_DAY);
            corridor.fewestDraws[step] = drawsBefore[Math.max(0, step - days * Steps.PER_DAY)] - behind;
            corridor.mostDraws[step] = drawsBefore[later] + ahead;
            corridor.mostExcess[step] = excessBefore[later] + moreExcess;
        }
        return corridor;
    }

    boolean isOpen() {
        return open;
    }

    int fewestDraws(int step) {
        return fewestDraws[step];
    }

    int mostDraws(int step) {
        return mostDraws[step];
    }

    double mostExcess(int step) {
        return mostExcess[step];
    }
}
