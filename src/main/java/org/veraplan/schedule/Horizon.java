package org.veraplan.schedule;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.veraplan.model.Steps;

/** The days to plan: which are open, and what a draw costs extra on each. Immutable. */
public final class Horizon {
    private final boolean[] open;
    private final double[] avoidCost;

    public Horizon(int days, IntPredicate isOpen, IntToDoubleFunction avoidCost) {
        open = new boolean[days];
        for (int day = 0; day < days; day++) {
            open[day] = isOpen.test(day);
        }
        this.avoidCost = IntStream.range(0, days).mapToDouble(avoidCost).toArray();
    }

    public int days() {
        return open.length;
    }

    public int steps() {
        return open.length * Steps.PER_DAY;
    }

    public boolean isOpen(int day) {
        return day >= 0 && day < open.length && open[day];
    }

    public double avoidCost(int day) {
        return avoidCost[day];
    }
}
