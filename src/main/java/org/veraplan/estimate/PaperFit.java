package org.veraplan.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.BloodScale;
import org.veraplan.patient.DateRange;
import org.veraplan.patient.Limits;
import org.veraplan.patient.Measure;
import org.veraplan.patient.PatientRecord;
import org.veraplan.task.Progress;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/**
 * The paper's least-squares fit, equations (7) to (10), for comparison. It has no measure of its own uncertainty.
 *
 * @param atBound the parameters that ended at a bound
 */
public record PaperFit(Model model, OptionalDouble r2, List<Message> atBound) {
    private static final int LEAST_COUNTS = 5;
    private static final double PRIOR_BETA = 1.35;
    private static final double PRIOR_GAMMA = 0.40;
    /** β, γ, λ, and x1 and x2 as multiples of their balance. The lower bounds of β and γ are those of Table 3. */
    private static final double[] LOWEST = {0.2, 0.1, 0, 0, 0};

    private static final double[] HIGHEST = {5, 2, 1, 6, 6};
    private static final List<Measure> PARAMETERS = List.of(Measure.BETA, Measure.GAMMA, Measure.LAMBDA);

    /** On the counts of a stretch. Throws {@link InputException} where they do not allow it. */
    public static PaperFit of(PatientRecord record, BloodScale scale, DateRange stretch, Progress progress) {
        List<BloodCount> counts = record.usableCounts().stream()
                .filter(count -> stretch.contains(count.date()))
                .toList();
        if (counts.size() < LEAST_COUNTS) {
            throw InputException.of("estimate.paper.fewCounts", LEAST_COUNTS);
        }
        double baseThbG = counts.stream()
                .filter(count -> Objects.requireNonNullElse(count.hctPercent(), scale.hctPercent(scale.thbOf(count)))
                        <= Limits.DEFAULT_TARGET_HCT_PERCENT)
                .mapToDouble(scale::thbOf)
                .average()
                .orElseThrow(() -> InputException.of("estimate.paper.noBase"));
        Series series = Series.of(counts, record.phlebotomies(), scale);
        LeastSquares search = new LeastSquares(angles -> residuals(candidate(angles, series, baseThbG), series));
        double[] best = {};
        // The sum of squares has several valleys.
        for (double beta : new double[] {0.3, PRIOR_BETA, 3}) {
            for (double lambda : new double[] {0.2, 0.5, 0.85}) {
                progress.throwIfCancelled();
                best = search.descendFrom(angles(beta, PRIOR_GAMMA, lambda, 1, 1), 150, 1e-9);
            }
        }
        Candidate found = candidate(best, series, baseThbG);
        List<Message> atBound = new ArrayList<>();
        for (int k = 0; k < PARAMETERS.size(); k++) {
            if (Math.abs(Math.sin(best[k])) > 1 - 1e-3) {
                atBound.add(PARAMETERS.get(k).label());
            }
        }
        return new PaperFit(
                found.model(), Residual.r2(BayesianFit.residuals(List.of(found), series)), List.copyOf(atBound));
    }

    /** Their squares sum to twice the paper's objective, with σ = 1 g. */
    private static double[] residuals(Candidate candidate, Series series) {
        Ensemble course = new Ensemble(List.of(candidate), series.first().date());
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (Series.Reading reading : series.readings()) {
            course.advance(reading.drawsBefore(), reading.date());
            residuals.add(reading.thbG() - course.thbG(0));
        }
        return residuals
                .add(Math.sqrt(2) * (candidate.model().beta() / PRIOR_BETA - 1))
                .add(Math.sqrt(2) * (candidate.model().gamma() / PRIOR_GAMMA - 1))
                .build()
                .toArray();
    }

    /** Each unknown is the sine of a free angle, so that the search can reach a bound but not pass it. */
    private static Candidate candidate(double[] angles, Series series, double baseThbG) {
        double[] x = new double[angles.length];
        Arrays.setAll(x, k -> LOWEST[k] + (HIGHEST[k] - LOWEST[k]) * (1 + Math.sin(angles[k])) / 2);
        State balanced = State.balancedAt(series.first().thbG());
        return new Candidate(
                new Model(x[0], x[1], x[2], baseThbG),
                new State(x[3] * balanced.x1(), x[4] * balanced.x2(), balanced.thbG()),
                series.bloodVolumeMl(),
                Prior.USUAL_NOISE);
    }

    private static double[] angles(double... values) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> Math.asin(2 * (values[k] - LOWEST[k]) / (HIGHEST[k] - LOWEST[k]) - 1))
                .toArray();
    }
}
