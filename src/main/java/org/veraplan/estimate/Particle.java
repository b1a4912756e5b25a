package org.veraplan.estimate;

import java.util.ArrayList;
import java.util.List;

/**
 * A point of the {@link Prior}'s space, followed through the counts so far.
 *
 * @param first the candidate at the first count
 * @param latest the same at the latest count
 * @param logBefore the log of the prior density times the likelihood of all counts but the latest
 * @param logLatest the log-likelihood of the latest count
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared, and made by the hundred thousand.
record Particle(double[] point, Candidate first, Candidate latest, double logBefore, double logLatest) {
    /** Follows each point through the whole series. */
    static List<Particle> follow(List<double[]> points, Series series) {
        Prior prior = new Prior(series);
        List<Candidate> firsts = new ArrayList<>(points.size());
        double[] before = new double[points.size()];
        double[] latest = new double[points.size()];
        for (int i = 0; i < before.length; i++) {
            firsts.add(prior.candidate(points.get(i)));
            before[i] = prior.logDensity(points.get(i), firsts.get(i));
        }
        Ensemble ensemble = new Ensemble(firsts, series.first().date());
        for (Series.Reading reading : series.readings()) {
            ensemble.advance(reading.drawsBefore(), reading.date());
            weigh(firsts, ensemble, reading.thbG(), before, latest);
        }
        List<Particle> particles = new ArrayList<>(points.size());
        for (int i = 0; i < before.length; i++) {
            particles.add(new Particle(points.get(i), firsts.get(i), ensemble.candidate(i), before[i], latest[i]));
        }
        return particles;
    }

    private static void weigh(
            List<Candidate> candidates, Ensemble ensemble, double countThbG, double[] before, double[] latest) {
        for (int i = 0; i < before.length; i++) {
            before[i] += latest[i];
            latest[i] = candidates.get(i).logLikelihood(countThbG, ensemble.thbG(i));
        }
    }

    /** One count later. */
    Particle next(Candidate moved, double countThbG) {
        return new Particle(
                point,
                first,
                moved,
                logBefore + logLatest,
                moved.logLikelihood(countThbG, moved.state().thbG()));
    }

    /** The log posterior, with the latest count given only a share of its weight. */
    double logPosterior(double share) {
        return logBefore + share * logLatest;
    }
}
