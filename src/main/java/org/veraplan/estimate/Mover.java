package org.veraplan.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Spreads resampled particles out again by Metropolis-Hastings moves, which leave the posterior as it is.
 *
 * <p>Proposals are autoregressive around a normal fitted to the particles. The counts pin down the level at which tHb
 * settles under the patient's own rate of draws, which is a thin, curved ridge in β, γ, λ and B. Moving that level in
 * place of B straightens the ridge, and as a shear it needs no Jacobian.
 */
final class Mover {
    private static final int SIZE = Prior.DIMENSIONS;
    private static final int MAX_ROUNDS = 12;
    private static final double AIMED_ACCEPTANCE = 0.3;
    /** In units of a jump to an independent point. */
    private static final double ENOUGH_TRAVEL = 1;

    private final Series series;
    private final Prior prior;
    private final double latestShare;
    private final double lossPerDay;
    private final RandomGenerator random;

    Mover(Series series, double latestShare, RandomGenerator random) {
        this.series = series;
        this.prior = new Prior(series);
        this.latestShare = latestShare;
        this.lossPerDay = series.lossPerDay();
        this.random = random;
    }

    List<Particle> spread(List<Particle> resampled) {
        List<Particle> particles = new ArrayList<>(resampled);
        List<double[]> sheared =
                particles.stream().map(particle -> shear(particle.point(), 1)).toList();
        Frame frame = new Frame(sheared);
        double[][] standard = sheared.stream().map(frame::standardise).toArray(double[][]::new);
        double stride = 0.8;
        double travel = 0;
        for (int round = 0; round < MAX_ROUNDS && travel < ENOUGH_TRAVEL; round++) {
            double acceptance = move(particles, standard, frame, stride);
            travel += acceptance * stride * stride;
            stride = Math.min(1, stride * Math.exp(2 * (acceptance - AIMED_ACCEPTANCE)));
        }
        return particles;
    }

    /** Offers each particle one move, and returns the share that took it. */
    private double move(List<Particle> particles, double[][] standard, Frame frame, double stride) {
        double[][] offered = new double[standard.length][];
        List<double[]> points = new ArrayList<>(standard.length);
        for (int i = 0; i < standard.length; i++) {
            offered[i] = propose(standard[i], stride);
            points.add(shear(frame.restore(offered[i]), -1));
        }
        List<Particle> offers = Particle.follow(points, series);
        int accepted = 0;
        for (int i = 0; i < standard.length; i++) {
            double gain = offers.get(i).logPosterior(latestShare)
                    - particles.get(i).logPosterior(latestShare)
                    + (squaredLength(offered[i]) - squaredLength(standard[i])) / 2;
            if (-random.nextExponential() < gain) {
                particles.set(i, offers.get(i));
                standard[i] = offered[i];
                accepted++;
            }
        }
        return accepted / (double) standard.length;
    }

    private double[] propose(double[] from, double stride) {
        double kept = Math.sqrt(1 - stride * stride);
        double[] to = new double[SIZE];
        for (int k = 0; k < SIZE; k++) {
            to[k] = kept * from[k] + stride * random.nextGaussian();
        }
        return to;
    }

    private double[] shear(double[] point, int direction) {
        double[] sheared = point.clone();
        double trueLoss = lossPerDay * Math.exp(-point[Prior.LOG_VOLUME]);
        sheared[Prior.LOG_BASE] += direction * Math.log(Balance.level(prior.model(point), trueLoss));
        return sheared;
    }

    private static double squaredLength(double[] vector) {
        double sum = 0;
        for (double value : vector) {
            sum += value * value;
        }
        return sum;
    }

    /** Coordinates in which the points have mean 0 and unit covariance. */
    private static final class Frame {
        /** Keeps the covariance positive definite when few distinct points are left. */
        private static final double JITTER = 1e-7;

        private final double[] mean = new double[SIZE];
        private final double[][] root;

        Frame(List<double[]> points) {
            for (double[] point : points) {
                for (int k = 0; k < SIZE; k++) {
                    mean[k] += point[k] / points.size();
                }
            }
            double[][] covariance = new double[SIZE][SIZE];
            for (double[] point : points) {
                addProducts(covariance, point, 1.0 / points.size());
            }
            for (int k = 0; k < SIZE; k++) {
                covariance[k][k] += JITTER;
            }
            root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance))
                    .getL()
                    .getData();
        }

        private void addProducts(double[][] sums, double[] point, double weight) {
            for (int k = 0; k < SIZE; k++) {
                for (int m = 0; m < SIZE; m++) {
                    sums[k][m] += (point[k] - mean[k]) * (point[m] - mean[m]) * weight;
                }
            }
        }

        double[] standardise(double[] point) {
            double[] standard = new double[SIZE];
            for (int k = 0; k < SIZE; k++) {
                double rest = point[k] - mean[k];
                for (int m = 0; m < k; m++) {
                    rest -= root[k][m] * standard[m];
                }
                standard[k] = rest / root[k][k];
            }
            return standard;
        }

        double[] restore(double[] standard) {
            double[] point = mean.clone();
            for (int k = 0; k < SIZE; k++) {
                for (int m = 0; m <= k; m++) {
                    point[k] += root[k][m] * standard[m];
                }
            }
            return point;
        }
    }
}
