package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The posterior after the counts of a series, as weighted particles: iterated batch importance sampling (Chopin 2002),
 * with a surprising count let in by steps.
 *
 * <p>Each count has its own seed and sees nothing that comes after it. So a cloud that is carried on later equals one
 * that was computed in one go, and the forecast errors are true forecasts.
 *
 * @param errors for each count, its distance from the forecast made before it, in standard deviations; 0 for the first
 */
record Cloud(Series series, List<Particle> particles, Weights weights, List<Double> errors) {
    private static final int SIZE = 1200;
    private static final long SEED = 0x5EED_2020_0328L;
    private static final double RESAMPLE_UNDER = 0.5;
    private static final double LEAST_EVENNESS = 0.25;
    private static final int MAX_STAGES = 12;

    /** From a series of one count. */
    static Cloud first(Series series) {
        RandomGenerator random = random(series);
        Prior prior = new Prior(series);
        List<double[]> points =
                Stream.generate(() -> prior.sample(random)).limit(SIZE).toList();
        return new Cloud(series, Particle.follow(points, series), Weights.equal(SIZE), List.of(0.0))
                .weighLatest(random);
    }

    /** For a series that is longer by one count. */
    Cloud next(Series longer) {
        Series.Reading reading = longer.last();
        Ensemble ensemble = new Ensemble(
                particles.stream().map(Particle::latest).toList(), series.last().date());
        ensemble.advance(reading.drawsBefore(), reading.date());
        List<Particle> moved = IntStream.range(0, SIZE)
                .mapToObj(i -> particles.get(i).next(ensemble.candidate(i), reading.thbG()))
                .toList();
        List<Double> allErrors = new ArrayList<>(errors);
        allErrors.add(forecastError(moved, reading.thbG()));
        return new Cloud(longer, moved, weights, List.copyOf(allErrors)).weighLatest(random(longer));
    }

    /** Equally weighted particles, spread evenly over the tHb that they expect three weeks on. */
    List<Particle> thinned(int count) {
        LocalDate date = series.last().date();
        Ensemble ahead = new Ensemble(particles.stream().map(Particle::latest).toList(), date);
        ahead.advance(date.plusWeeks(3));
        return weights.resample(particles, Comparator.comparingDouble(ahead::thbG), count);
    }

    private double forecastError(List<Particle> moved, double countThbG) {
        double mean = 0;
        double square = 0;
        for (int i = 0; i < SIZE; i++) {
            if (weights.get(i) > 0 && Double.isFinite(moved.get(i).logLatest())) {
                Candidate candidate = moved.get(i).latest();
                double error = Math.log(countThbG / candidate.state().thbG());
                mean += weights.get(i) * error;
                square += weights.get(i) * (error * error + candidate.noise() * candidate.noise());
            }
        }
        return mean / Math.sqrt(square - mean * mean);
    }

    private Cloud weighLatest(RandomGenerator random) {
        List<Particle> current = particles;
        Weights weighted = weights;
        double left = 1;
        for (int stage = 1; left > 0; stage++) {
            double share = left;
            Weights tried = withLatest(weighted, current, share);
            while (tried.evenness() < LEAST_EVENNESS && stage < MAX_STAGES && share > 1e-3) {
                share *= 0.6;
                tried = withLatest(weighted, current, share);
            }
            left -= share;
            weighted = tried;
            if (left > 0 || weighted.evenness() < RESAMPLE_UNDER) {
                current = new Mover(series, 1 - left, random)
                        .spread(weighted.resample(current, Comparator.naturalOrder(), SIZE));
                weighted = Weights.equal(SIZE);
            }
        }
        return new Cloud(series, current, weighted, errors);
    }

    private static Weights withLatest(Weights weights, List<Particle> particles, double share) {
        return weights.times(i -> share * particles.get(i).logLatest());
    }

    private static RandomGenerator random(Series series) {
        return new SplittableRandom(SEED + series.size());
    }
}
