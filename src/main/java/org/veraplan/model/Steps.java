package org.veraplan.model;

/** The time grid. Step {@code k} counts from 0, lies in day {@code k / 6}, and a draw happens at its end. */
public final class Steps {
    public static final int PER_DAY = 6;
    /** The step of the day that ends at noon, when counts are taken and clinics draw. */
    public static final int NOON = 2;

    private Steps() {}

    public static int dayOf(int step) {
        return Math.floorDiv(step, PER_DAY);
    }

    public static int noonOf(int day) {
        return day * PER_DAY + NOON;
    }

    /** In days from the start of day 0. */
    public static double endOf(int step) {
        return (step + 1) / (double) PER_DAY;
    }
}
