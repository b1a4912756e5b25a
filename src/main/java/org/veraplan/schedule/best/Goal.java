package org.veraplan.schedule.best;

/**
 * What a search is after.
 *
 * @param tolerance plans whose excess is within this share of the least count as equally safe
 * @param maxDraws the most draws that may be chosen
 */
record Goal(double tolerance, int maxDraws) {
    static final Goal RECOMMENDED = new Goal(0.02, Integer.MAX_VALUE);

    static Goal leastExcessWith(int maxDraws) {
        return new Goal(0, maxDraws);
    }

    boolean limitsDraws() {
        return maxDraws < Integer.MAX_VALUE;
    }

    /** The most excess that counts as equal to the least. */
    double acceptedExcess(double least) {
        return least * (1 + tolerance);
    }
}
