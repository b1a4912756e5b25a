package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.patient.BloodScale;
import org.veraplan.patient.Limits;
import org.veraplan.patient.Phlebotomy;

/**
 * The one patient that plans are made for: a true trajectory of the model, with the record's blood volume, that follows
 * the median forecast.
 *
 * <p>The parameters' medians alone would not do, because the parameters trade off against each other. So they are
 * adjusted until the course matches the median both without draws and under treatment. B stays at its median, since
 * the lower limit follows from it.
 */
final class Representative {
    private static final int UNTREATED_WEEKS = 10;
    private static final int TREATED_WEEKS = 30;
    /** The first weeks decide the first appointment, and count this many times more. */
    private static final double EARLY_WEIGHT = 4;
    /** How much a parameter at the edge of its interval counts, against a week at the edge of its band. */
    private static final double PULL_TO_MEDIANS = 0.25;

    private static final List<ToDoubleFunction<Candidate>> COORDINATES = List.of(
            candidate -> Math.log(candidate.model().beta()),
            candidate -> Math.log(candidate.model().gamma()),
            candidate ->
                    Math.log(candidate.model().lambda() / (1 - candidate.model().lambda())),
            candidate -> Math.log(candidate.state().x1()),
            candidate -> Math.log(candidate.state().x2()),
            candidate -> Math.log(candidate.state().thbG()));

    private final List<Candidate> candidates;
    private final LocalDate start;
    private final double bloodVolumeMl;
    private final double baseThbG;
    private final List<Interval> spreads;
    private final List<List<Week>> courses;

    /** The forecast at the start of a week, and whether a draw follows it. */
    private record Week(Interval thbG, boolean drawn) {}

    private Representative(List<Candidate> candidates, LocalDate start, BloodScale scale) {
        this.candidates = candidates;
        this.start = start;
        bloodVolumeMl = scale.bloodVolumeMl();
        baseThbG = Interval.of(candidates, candidate -> candidate.model().baseThbG())
                .estimate();
        spreads = COORDINATES.stream()
                .map(value -> Interval.of(candidates, value))
                .toList();
        // Weekly visits draw a little under the limit, be that the usual target or the paper's 1.1 B.
        courses = List.of(
                course(Double.POSITIVE_INFINITY, UNTREATED_WEEKS),
                course(scale.thbAtHct(Limits.DEFAULT_TARGET_HCT_PERCENT - 1), TREATED_WEEKS),
                course(1.08 * baseThbG, TREATED_WEEKS));
    }

    static Candidate of(List<Candidate> candidates, LocalDate start, BloodScale scale) {
        Representative search = new Representative(candidates, start, scale);
        return search.candidate(
                new LeastSquares(search::mismatch).descendFrom(new double[COORDINATES.size()], 40, 1e-3));
    }

    private List<Week> course(double drawOverThbG, int weeks) {
        Ensemble ensemble = new Ensemble(candidates, start);
        List<Week> course = new ArrayList<>();
        for (int week = 0; week < weeks; week++) {
            ensemble.advance(start.plusWeeks(week));
            Interval thbG = Interval.of(ensemble);
            boolean drawn = thbG.estimate() > drawOverThbG;
            course.add(new Week(thbG, drawn));
            if (drawn) {
                ensemble.draw(Phlebotomy.USUAL_VOLUME_ML);
            }
        }
        return course;
    }

    private double[] mismatch(double[] offsets) {
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (double offset : offsets) {
            residuals.add(PULL_TO_MEDIANS * offset * Math.sqrt(1 + offset * offset));
        }
        List<Candidate> tried = List.of(candidate(offsets));
        for (List<Week> course : courses) {
            Ensemble ensemble = new Ensemble(tried, start);
            for (int week = 0; week < course.size(); week++) {
                ensemble.advance(start.plusWeeks(week));
                Interval aim = course.get(week).thbG();
                double weight = 1 + EARLY_WEIGHT / (1 + week);
                residuals.add(weight * (ensemble.thbG(0) - aim.estimate()) / halfWidth(aim));
                if (course.get(week).drawn()) {
                    ensemble.draw(Phlebotomy.USUAL_VOLUME_ML);
                }
            }
        }
        return residuals.build().toArray();
    }

    /** From each coordinate's distance to its median, in half-widths of its interval. */
    private Candidate candidate(double[] offsets) {
        double[] x = new double[offsets.length];
        Arrays.setAll(x, k -> Math.exp(spreads.get(k).estimate() + offsets[k] * halfWidth(spreads.get(k))));
        return new Candidate(
                new Model(x[0], x[1], x[2] / (1 + x[2]), baseThbG),
                new State(x[3], x[4], x[5]),
                bloodVolumeMl,
                Prior.USUAL_NOISE);
    }

    private static double halfWidth(Interval interval) {
        return Math.max(1e-6, (interval.high() - interval.low()) / 2);
    }
}
