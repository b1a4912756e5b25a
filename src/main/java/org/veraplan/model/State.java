package org.veraplan.model;

/** Early precursor cells {@code x1}, late precursor cells {@code x2}, and the total hemoglobin mass in g. */
public record State(double x1, double x2, double thbG) {
    /** The state whose precursors are in balance with the given tHb. */
    public static State balancedAt(double thbG) {
        return new State(thbG * Model.ALPHA / Model.K1, thbG * Model.ALPHA / Model.K2, thbG);
    }

    public static State of(double[] x) {
        return new State(x[0], x[1], x[2]);
    }

    /** In the form that {@link Integrator} steps in place. */
    public double[] toArray() {
        return new double[] {x1, x2, thbG};
    }
}
