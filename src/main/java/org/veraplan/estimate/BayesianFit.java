package org.veraplan.estimate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.veraplan.model.Integrator;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.model.Steps;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.BloodScale;
import org.veraplan.patient.DateRange;
import org.veraplan.patient.PatientRecord;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.text.Message;

/** A posterior, summed up and carried to the start of a plan. */
final class BayesianFit implements Fit {
    /** Enough for chances in steps of 0.2 %, and few enough to forecast a year while the pointer drags. */
    private static final int MEMBERS = 500;

    private final Series series;
    private final List<Phlebotomy> draws;
    private final List<Candidate> atFirstCount;
    private final LocalDate pastEnd;
    private final Optional<LocalDate> changePoint;
    private final List<Residual> residuals;
    private final Forecast forecast;
    private final Candidate representative;
    private final FitReview review;
    private @Nullable Band past;

    BayesianFit(
            PatientRecord record,
            BloodScale scale,
            Selection selection,
            Cloud cloud,
            Optional<LocalDate> changePoint,
            LocalDate start) {
        this.changePoint = changePoint;
        series = cloud.series();
        draws = record.phlebotomies();
        List<Particle> members = cloud.thinned(MEMBERS);
        atFirstCount = members.stream().map(Particle::first).toList();
        residuals = residuals(atFirstCount, series);

        BloodCount anchor = selection.anchor();
        List<Candidate> latest = members.stream().map(Particle::latest).toList();
        LocalDate known = anchor == null ? series.last().date() : anchor.date();
        pastEnd = anchor == null ? start : series.last().date();
        Ensemble ensemble = new Ensemble(anchor == null ? latest : restarted(latest, scale.thbOf(anchor)), known);
        ensemble.advance(Series.between(draws, known, start), start);
        List<Candidate> atStart = ensemble.candidates();
        forecast = new Forecast(atStart, start);
        representative = Representative.of(atStart, start, scale);
        review = new FitReview(record, scale, selection, cloud, residuals, representative.model(), changePoint);
    }

    static List<Residual> residuals(List<Candidate> atFirstCount, Series series) {
        Ensemble ensemble = new Ensemble(atFirstCount, series.first().date());
        List<Residual> residuals = new ArrayList<>();
        for (Series.Reading reading : series.readings()) {
            ensemble.advance(reading.drawsBefore(), reading.date());
            residuals.add(new Residual(
                    reading.date(), reading.thbG(), Interval.of(ensemble).estimate()));
        }
        return List.copyOf(residuals);
    }

    /** The model cannot carry a state through drug time, so the state is taken from one count, with its noise. */
    private static List<Candidate> restarted(List<Candidate> candidates, double countThbG) {
        RandomGenerator random = new SplittableRandom(MEMBERS);
        return candidates.stream()
                .map(one -> one.at(State.balancedAt(countThbG * Math.exp(one.noise() * random.nextGaussian()))))
                .toList();
    }

    @Override
    public Interval beta() {
        return interval(Model::beta);
    }

    @Override
    public Interval gamma() {
        return interval(Model::gamma);
    }

    @Override
    public Interval lambda() {
        return interval(Model::lambda);
    }

    @Override
    public Interval baseThbG() {
        return interval(Model::baseThbG);
    }

    @Override
    public Interval untreatedThbG() {
        return interval(Model::untreatedThbG);
    }

    private Interval interval(ToDoubleFunction<Model> value) {
        return Interval.of(atFirstCount, candidate -> value.applyAsDouble(candidate.model()))
                .around(value.applyAsDouble(model()));
    }

    @Override
    public OptionalDouble r2() {
        return Residual.r2(residuals);
    }

    @Override
    public DateRange stretch() {
        return new DateRange(series.first().date(), series.last().date());
    }

    @Override
    public synchronized Band past() {
        if (past == null) {
            LocalDate first = series.first().date();
            past = new Forecast(atFirstCount, first).band(draws, (int) ChronoUnit.DAYS.between(first, pastEnd) + 1);
        }
        return past;
    }

    @Override
    public List<Residual> residuals() {
        return residuals;
    }

    @Override
    public Optional<LocalDate> changePoint() {
        return changePoint;
    }

    @Override
    public Model model() {
        return representative.model();
    }

    @Override
    public State startState() {
        // The fit knows noons, and the first count may be that of the start day.
        return new Integrator(model(), -1.0 / Steps.PER_DAY).advance(representative.state(), Steps.NOON + 1);
    }

    @Override
    public Forecast forecast() {
        return forecast;
    }

    @Override
    public boolean doubtsLatestCount() {
        return review.doubtsLatestCount();
    }

    @Override
    public List<Message> warnings() {
        return review.warnings();
    }
}
