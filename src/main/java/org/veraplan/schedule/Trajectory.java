package org.veraplan.schedule;

import java.util.List;
import org.veraplan.model.Integrator;
import org.veraplan.model.State;

/** The model's course under a schedule, at the end of each step. Immutable. */
public final class Trajectory {
    private final double[] x1;
    private final double[] x2;
    private final double[] beforeDraw;
    private final double[] afterDraw;

    public Trajectory(Problem problem, List<Draw> draws) {
        int steps = problem.steps();
        x1 = new double[steps];
        x2 = new double[steps];
        beforeDraw = new double[steps];
        afterDraw = problem.keptPerStep(draws);
        Integrator integrator = new Integrator(problem.model());
        double[] x = problem.start().toArray();
        for (int step = 0; step < steps; step++) {
            integrator.step(x);
            x1[step] = x[0];
            x2[step] = x[1];
            beforeDraw[step] = x[2];
            x[2] *= afterDraw[step];
            afterDraw[step] = x[2];
        }
    }

    public int steps() {
        return x1.length;
    }

    public double thbBeforeDraw(int step) {
        return beforeDraw[step];
    }

    public double thbAfterDraw(int step) {
        return afterDraw[step];
    }

    /** The state after the step's draw. */
    public State stateAt(int step) {
        return new State(x1[step], x2[step], afterDraw[step]);
    }
}
