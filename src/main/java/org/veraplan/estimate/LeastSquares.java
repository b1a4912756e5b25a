package org.veraplan.estimate;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** Levenberg-Marquardt with forward differences, for coordinates of order 1. It keeps the best point of all runs. */
final class LeastSquares {
    private static final double NUDGE = 1e-6;
    /** Stands in for a residual whose integration blew up, so that the step is taken back. */
    private static final double HUGE = 1e9;

    private final UnaryOperator<double[]> residuals;
    private double[] best = {};
    private double leastSum = Double.POSITIVE_INFINITY;

    LeastSquares(UnaryOperator<double[]> residuals) {
        this.residuals = residuals;
    }

    /** Returns the best point of this run and all before it. */
    double[] descendFrom(double[] start, int maxEvaluations, double tolerance) {
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(tolerance)
                    .withInitialStepBoundFactor(1)
                    .optimize(new LeastSquaresBuilder()
                            .model(this::linearise)
                            .target(new double[evaluate(start).length])
                            .start(start)
                            .maxEvaluations(maxEvaluations)
                            .maxIterations(maxEvaluations)
                            .build());
        } catch (MathIllegalStateException outOfStepsOrPrecision) {
            return best;
        }
        return best;
    }

    private Pair<RealVector, RealMatrix> linearise(RealVector at) {
        double[] point = at.toArray();
        double[] values = evaluate(point);
        double[][] slopes = new double[values.length][point.length];
        for (int k = 0; k < point.length; k++) {
            double[] nudged = point.clone();
            nudged[k] += NUDGE;
            double[] moved = evaluate(nudged);
            for (int i = 0; i < values.length; i++) {
                slopes[i][k] = (moved[i] - values[i]) / NUDGE;
            }
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }

    private double[] evaluate(double[] point) {
        double[] values = residuals.apply(point);
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(values[i]) < HUGE ? values[i] : HUGE;
            sum += values[i] * values[i];
        }
        if (sum < leastSum) {
            leastSum = sum;
            best = point;
        }
        return values;
    }
}
