package org.veraplan.schedule.best;

import java.util.Arrays;
import org.veraplan.model.State;
import org.veraplan.model.Steps;

/** The schedules under way at one step: each one's exact state and its tally so far, in parallel arrays. */
final class Frontier {
    /** More than any schedule has, in g·days, unless it went under the floor. */
    static final double ANY_EXCESS = 1e100;

    private static final double EXCESS_PER_G_UNDER_FLOOR = 1e200;

    double[] x1 = new double[0];
    double[] x2 = new double[0];
    double[] thb = new double[0];
    double[] excess = new double[0];
    double[] cost = new double[0];
    int[] draws = new int[0];
    /** The first step at which the gap allows a draw. */
    int[] readyAt = new int[0];
    /** In the {@link History}. */
    int[] node = new int[0];
    /** Marked for {@link #compact}. */
    boolean[] dropped = new boolean[0];

    int size = 1;

    Frontier(State start) {
        reserve(1);
        x1[0] = start.x1();
        x2[0] = start.x2();
        thb[0] = start.thbG();
    }

    void reserve(int needed) {
        if (needed > x1.length) {
            int capacity = 2 * needed;
            x1 = Arrays.copyOf(x1, capacity);
            x2 = Arrays.copyOf(x2, capacity);
            thb = Arrays.copyOf(thb, capacity);
            excess = Arrays.copyOf(excess, capacity);
            cost = Arrays.copyOf(cost, capacity);
            draws = Arrays.copyOf(draws, capacity);
            readyAt = Arrays.copyOf(readyAt, capacity);
            node = Arrays.copyOf(node, capacity);
            dropped = Arrays.copyOf(dropped, capacity);
        }
    }

    /** The copy is not marked as dropped. */
    void copy(int from, int to) {
        x1[to] = x1[from];
        x2[to] = x2[from];
        thb[to] = thb[from];
        excess[to] = excess[from];
        cost[to] = cost[from];
        draws[to] = draws[from];
        readyAt[to] = readyAt[from];
        node[to] = node[from];
        dropped[to] = false;
    }

    /** Fills the places of the dropped states from the end. */
    void compact() {
        for (int i = size - 1; i >= 0; i--) {
            if (dropped[i]) {
                copy(--size, i);
            }
        }
    }

    void scaleThb(double kept) {
        for (int i = 0; i < size; i++) {
            thb[i] *= kept;
        }
    }

    /** Adds a step's excess. */
    void judgeAbove(double upperG) {
        addPositivePart(1, -upperG, 1.0 / Steps.PER_DAY);
    }

    /** Gives the states under the floor more than {@link #ANY_EXCESS}. */
    void judgeBelow(double floorG) {
        addPositivePart(-1, floorG, EXCESS_PER_G_UNDER_FLOOR);
    }

    private void addPositivePart(double sign, double offsetG, double weight) {
        double[] level = thb;
        double[] sum = excess;
        int count = size;
        double halfWeight = weight / 2;
        for (int i = 0; i < count; i++) {
            // Without a branch or Math.max, so that the JIT vectorises it.
            double beyond = sign * level[i] + offsetG;
            sum[i] += (beyond + Math.abs(beyond)) * halfWeight;
        }
    }

    /** The first of the states with the least excess. */
    int safest() {
        int safest = 0;
        for (int i = 1; i < size; i++) {
            if (excess[i] < excess[safest]) {
                safest = i;
            }
        }
        return safest;
    }
}
