package org.veraplan.schedule.best;

import java.util.Arrays;
import org.veraplan.model.State;
import org.veraplan.model.Steps;

/** The schedules under way at one step: each one's exact state and its tally so far, in parallel arrays. */
final class Frontier {
    /** Any tHb under the floor, times this, is more excess than any bound allows. */
    private static final double FORBIDDEN = 1e200;

    double[] x1 = new double[0];
    double[] x2 = new double[0];
    double[] thb = new double[0];
    /** In g·days. */
    double[] excess = new double[0];

    double[] cost = new double[0];
    int[] draws = new int[0];
    /** The first step at which the gap allows a draw. */
    int[] readyAt = new int[0];
    /** In the {@link History}. */
    int[] node = new int[0];
    /** Of a draw that is not yet in the history, else -1. */
    int[] newVolume = new int[0];

    int size;

    Frontier(State start) {
        reserve(1);
        x1[0] = start.x1();
        x2[0] = start.x2();
        thb[0] = start.thbG();
        newVolume[0] = -1;
        size = 1;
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
            newVolume = Arrays.copyOf(newVolume, capacity);
        }
    }

    void copy(int from, int to) {
        x1[to] = x1[from];
        x2[to] = x2[from];
        thb[to] = thb[from];
        excess[to] = excess[from];
        cost[to] = cost[from];
        draws[to] = draws[from];
        readyAt[to] = readyAt[from];
        node[to] = node[from];
        newVolume[to] = newVolume[from];
    }

    void scaleThb(double kept) {
        for (int i = 0; i < size; i++) {
            thb[i] *= kept;
        }
    }

    /** Adds a step's excess. {@code d + |d|} is twice the positive part, in a form that the JIT vectorises. */
    void judge(double upperG, double floorG) {
        double[] level = thb;
        double[] sum = excess;
        int count = size;
        for (int i = 0; i < count; i++) {
            double over = level[i] - upperG;
            double under = floorG - level[i];
            sum[i] += (over + Math.abs(over)) * (0.5 / Steps.PER_DAY) + (under + Math.abs(under)) * FORBIDDEN;
        }
    }

    double leastExcess() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            if (excess[i] < least) {
                least = excess[i];
            }
        }
        return least;
    }

    /** The hemoglobin in the blood and on its way there. */
    double load(int i) {
        return x1[i] + x2[i] + thb[i];
    }

    State state(int i) {
        return new State(x1[i], x2[i], thb[i]);
    }
}
