package org.veraplan.schedule.best;

/**
 * What a search is after.
 *
 * @param tolerance plans whose excess is within this share of the least count as equally safe
 * @param maxDraws the most draws that may be chosen
 * @param firstDrawDeadline the last step for the first of them
 */
record Goal(double tolerance, int maxDraws, int firstDrawDeadline) {
    static final int UNLIMITED = Integer.MAX_VALUE;

    static Goal recommended(Timeline timeline) {
        return new Goal(Recommended.EXCESS_TOLERANCE, UNLIMITED, timeline.firstDrawDeadline());
    }

    static Goal leastExcessWith(int maxDraws, Timeline timeline) {
        return new Goal(0, maxDraws, timeline.firstDrawDeadline());
    }

    Goal withoutDeadline() {
        return new Goal(tolerance, maxDraws, UNLIMITED);
    }

    boolean limitsDraws() {
        return maxDraws < UNLIMITED;
    }

    /** The most excess that counts as equal to the least. */
    double acceptedExcess(double least) {
        return least * (1 + tolerance);
    }
}
