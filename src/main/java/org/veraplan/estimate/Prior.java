package org.veraplan.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.veraplan.model.Model;
import org.veraplan.model.State;

/** What is believed of a patient before any count, over unbounded coordinates. docs/forecast.md gives the reasons. */
final class Prior {
    static final int LOG_BETA = 0;
    static final int LOG_GAMMA = 1;
    static final int LOGIT_LAMBDA = 2;
    /** Relative to the typical healthy tHb. */
    static final int LOG_BASE = 3;
    /** Relative to the first count. */
    static final int LOG_START = 4;
    /** How far the precursors are, at the first count, from where that tHb would hold them. */
    static final int PRECURSORS = 5;
    /** Relative to the record's volume. */
    static final int LOG_VOLUME = 6;

    static final int LOG_NOISE = 7;
    static final int DIMENSIONS = 8;

    static final double MIN_BETA = 0.05;
    static final double MAX_BETA = 6;
    static final double MIN_GAMMA = 0.01;
    static final double MAX_GAMMA = 3;
    static final double USUAL_NOISE = 0.03;
    private static final double MAX_LOG_VOLUME = 0.35;

    /** By coordinate. The second part of β's is for slow patients like the paper's three real ones. */
    private static final List<Marginal> MARGINALS = List.of(
            new Mixture(new Normal(Math.log(1.35), 0.55), new Normal(Math.log(0.3), 0.6), 0.15),
            new Normal(Math.log(0.36), 0.8),
            new UniformShare(),
            new Mixture(new Normal(0, 0.08), new Normal(0, 0.25), 0.2),
            new Normal(0, 0.15),
            new Normal(0, 1),
            new Normal(0, 0.08),
            new Normal(Math.log(USUAL_NOISE), 0.25));

    private final Series series;

    Prior(Series series) {
        this.series = series;
    }

    double[] sample(RandomGenerator random) {
        double[] point = new double[DIMENSIONS];
        do {
            Arrays.setAll(point, i -> MARGINALS.get(i).sample(random));
        } while (random.nextDouble() >= plausibility(candidate(point), point));
        return point;
    }

    /** Up to a constant. */
    double logDensity(double[] point, Candidate candidate) {
        double sum = Math.log(plausibility(candidate, point));
        for (int i = 0; i < DIMENSIONS; i++) {
            sum += MARGINALS.get(i).logDensity(point[i]);
        }
        return sum;
    }

    Model model(double[] point) {
        return new Model(
                Math.exp(point[LOG_BETA]),
                Math.exp(point[LOG_GAMMA]),
                1 / (1 + Math.exp(-point[LOGIT_LAMBDA])),
                series.typicalHealthyThbG() * Math.exp(point[LOG_BASE]));
    }

    /** At the first count. */
    Candidate candidate(double[] point) {
        Model model = model(point);
        double thbG = series.first().thbG() * Math.exp(point[LOG_START]);
        // The precursors lie somewhere between balance with this tHb and full adjustment to it.
        double adjusted = Math.log(Math.max(0.3, Math.min(5, Balance.renewal(model, thbG / model.baseThbG()))));
        double factor = Math.exp(0.7 * adjusted + (0.1 + 0.4 * Math.abs(adjusted)) * point[PRECURSORS]);
        State balanced = State.balancedAt(thbG);
        return new Candidate(
                model,
                new State(factor * balanced.x1(), factor * balanced.x2(), thbG),
                series.bloodVolumeMl() * Math.exp(point[LOG_VOLUME]),
                Math.exp(point[LOG_NOISE]));
    }

    /** From 0 to 1: how well the parameters, taken together, describe someone who is treated by phlebotomy. */
    private static double plausibility(Candidate candidate, double[] point) {
        Model model = candidate.model();
        if (model.beta() < MIN_BETA
                || model.beta() > MAX_BETA
                || model.gamma() < MIN_GAMMA
                || model.gamma() > MAX_GAMMA
                || Math.abs(point[LOG_VOLUME]) > MAX_LOG_VOLUME) {
            return 0;
        }
        double untreatedThbG = model.untreatedThbG();
        // Section 2.3.2 of the paper keeps patients who need 1 to 26 draws a year. Both edges are soft here.
        double needsDraws = softly(1.1 - untreatedThbG / model.baseThbG(), 0.02, 0.05);
        double manageable = softly(Balance.lossPerDay(model, 1.05) - 0.007, 0.003, 0.02);
        // Nobody climbs far over their own steady state, so a high count is not expected to fall by itself.
        double reachable = softly(candidate.state().thbG() / untreatedThbG - 1, 0.02, 0.01);
        return needsDraws * manageable * reachable;
    }

    /** 1 up to an excess of zero, then falling like a normal curve to a floor. */
    private static double softly(double excess, double width, double floor) {
        return excess <= 0 ? 1 : floor + (1 - floor) * Math.exp(-0.5 * excess * excess / (width * width));
    }

    private interface Marginal {
        double sample(RandomGenerator random);

        double logDensity(double x);
    }

    private record Normal(double mean, double sd) implements Marginal {
        @Override
        public double sample(RandomGenerator random) {
            return random.nextGaussian(mean, sd);
        }

        @Override
        public double logDensity(double x) {
            double z = (x - mean) / sd;
            return -0.5 * z * z;
        }

        double density(double x) {
            return Math.exp(logDensity(x)) / sd;
        }
    }

    private record Mixture(Normal usual, Normal rare, double rareShare) implements Marginal {
        @Override
        public double sample(RandomGenerator random) {
            return (random.nextDouble() < rareShare ? rare : usual).sample(random);
        }

        @Override
        public double logDensity(double x) {
            return Math.log((1 - rareShare) * usual.density(x) + rareShare * rare.density(x));
        }
    }

    /** The logit of a share that is uniform from 0 to 1. */
    private record UniformShare() implements Marginal {
        @Override
        public double sample(RandomGenerator random) {
            double share = random.nextDouble(Double.MIN_NORMAL, 1);
            return Math.log(share / (1 - share));
        }

        @Override
        public double logDensity(double x) {
            double odds = Math.exp(-Math.abs(x));
            return Math.log(odds / ((1 + odds) * (1 + odds)));
        }
    }
}
