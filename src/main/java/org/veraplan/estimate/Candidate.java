package org.veraplan.estimate;

import org.veraplan.model.Model;
import org.veraplan.model.State;

/**
 * One patient who could have given the counts, at noon of some day.
 *
 * @param bloodVolumeMl the true volume, which decides the share that a draw takes; tHb stays on the record's scale
 * @param noise the standard deviation of a count, as a share of the true value
 */
record Candidate(Model model, State state, double bloodVolumeMl, double noise) {
    /** Student’s t with 7 degrees of freedom, so that one mistyped count cannot drag the fit along. */
    private static final double FREEDOM = 7;
    /** The scale at which that distribution best matches normal noise of standard deviation 1. */
    private static final double SCALE = 0.88;

    Candidate at(State value) {
        return new Candidate(model, value, bloodVolumeMl, noise);
    }

    /** Up to a constant. Minus infinity where the integration has left the possible. */
    double logLikelihood(double countThbG, double trueThbG) {
        if (!(trueThbG > 0 && trueThbG < 100 * countThbG)) {
            return Double.NEGATIVE_INFINITY;
        }
        double width = SCALE * noise * trueThbG;
        double error = (countThbG - trueThbG) / width;
        double tail = 1 + error * error / FREEDOM;
        double squared = tail * tail;
        // The power (FREEDOM + 1) / 2, without the cost of a second logarithm.
        return -Math.log(width * squared * squared);
    }
}
