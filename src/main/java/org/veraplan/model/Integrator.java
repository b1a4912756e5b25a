package org.veraplan.model;

/** Classical Runge-Kutta 4 on a {@link Model}. Immutable, and allocates nothing while stepping. */
public final class Integrator {
    private final double stepDays;
    private final double inflow;
    private final double growth;
    private final double damping;
    private final double rate1;
    private final double rate2;
    private final double death;

    public Integrator(Model model) {
        this(model, 1.0 / Steps.PER_DAY);
    }

    /** With another step length, which may be negative. */
    public Integrator(Model model, double stepDays) {
        this.stepDays = stepDays;
        rate1 = model.beta() * Model.K1;
        rate2 = model.beta() * Model.K2;
        death = model.beta() * Model.ALPHA;
        inflow = death * model.baseThbG();
        growth = model.feedback() + model.affectedGrowth() - rate1;
        damping = model.feedback() / model.baseThbG();
    }

    /** Moves {@code x}, which is {x1, x2, tHb}, on by one step. */
    public void step(double[] x) {
        double half = stepDays / 2;
        double x1 = x[0];
        double x2 = x[1];
        double x3 = x[2];
        double a1 = early(x1, x3);
        double a2 = late(x1, x2);
        double a3 = mature(x2, x3);
        double b1 = early(x1 + half * a1, x3 + half * a3);
        double b2 = late(x1 + half * a1, x2 + half * a2);
        double b3 = mature(x2 + half * a2, x3 + half * a3);
        double c1 = early(x1 + half * b1, x3 + half * b3);
        double c2 = late(x1 + half * b1, x2 + half * b2);
        double c3 = mature(x2 + half * b2, x3 + half * b3);
        double d1 = early(x1 + stepDays * c1, x3 + stepDays * c3);
        double d2 = late(x1 + stepDays * c1, x2 + stepDays * c2);
        double d3 = mature(x2 + stepDays * c2, x3 + stepDays * c3);
        double sixth = stepDays / 6;
        x[0] = x1 + sixth * (a1 + 2 * (b1 + c1) + d1);
        x[1] = x2 + sixth * (a2 + 2 * (b2 + c2) + d2);
        x[2] = x3 + sixth * (a3 + 2 * (b3 + c3) + d3);
    }

    /** Moves the first {@code count} states on by one step, each exactly as {@link #step(double[])} would. */
    public void step(double[] x1, double[] x2, double[] x3, int count) {
        double[] x = new double[3];
        for (int i = 0; i < count; i++) {
            x[0] = x1[i];
            x[1] = x2[i];
            x[2] = x3[i];
            step(x);
            x1[i] = x[0];
            x2[i] = x[1];
            x3[i] = x[2];
        }
    }

    public State advance(State state, int steps) {
        double[] x = state.toArray();
        for (int i = 0; i < steps; i++) {
            step(x);
        }
        return State.of(x);
    }

    private double early(double x1, double x3) {
        return inflow + (growth - damping * x3) * x1;
    }

    private double late(double x1, double x2) {
        return rate1 * x1 - rate2 * x2;
    }

    private double mature(double x2, double x3) {
        return rate2 * x2 - death * x3;
    }
}
