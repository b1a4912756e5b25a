package org.veraplan.schedule;

import org.veraplan.model.Steps;

/**
 * An unbroken stretch of steps outside a limit.
 *
 * @param above over the upper limit, or else under the lower
 * @param extremeThbG its highest or lowest tHb
 */
public record Breach(boolean above, int firstStep, int lastStep, double extremeThbG) {
    public double days() {
        return (lastStep - firstStep + 1) / (double) Steps.PER_DAY;
    }
}
