package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.BloodScale;
import org.veraplan.patient.DrugCourse;
import org.veraplan.patient.FitSettings;
import org.veraplan.patient.PatientRecord;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.task.Progress;

/**
 * Fits records. It remembers its recent work, so one instance should serve all edits of a record; the result never
 * depends on what it remembers. Safe to share between threads.
 */
public final class Fitter {
    /** One wild count must not hide a change, or pass for one. */
    private static final double LARGEST_ERROR = 3;

    private final CloudCache clouds = new CloudCache();
    private volatile @Nullable Remembered latest;

    /** Just what a fit depends on. */
    private record Inputs(
            List<BloodCount> counts,
            List<Phlebotomy> draws,
            List<DrugCourse> drugs,
            FitSettings settings,
            BloodScale scale,
            LocalDate start) {}

    private record Remembered(Inputs inputs, Fit fit) {}

    /** The record needs a usable count, and {@code start}, where the forecast begins, is not before the last one. */
    public Fit fit(PatientRecord record, BloodScale scale, LocalDate start, Progress progress) {
        Inputs inputs = new Inputs(
                record.usableCounts(), record.phlebotomies(), record.cytoreduction(), record.fit(), scale, start);
        Remembered remembered = latest;
        if (remembered != null && remembered.inputs().equals(inputs)) {
            return remembered.fit();
        }
        Selection selection = Selection.of(record);
        Cloud whole = clouds.of(Series.of(selection.counts(), record.phlebotomies(), scale), progress.part(0, 0.7));
        Optional<LocalDate> change = latestChange(whole);
        LocalDate from = Optional.ofNullable(record.fit().from())
                .filter(date -> !selection.from(date).isEmpty())
                .or(() -> change)
                .orElse(LocalDate.MIN);
        Cloud cloud = clouds.of(Series.of(selection.from(from), record.phlebotomies(), scale), progress.part(0.7, 1));
        Fit fit = new BayesianFit(record, scale, selection, cloud, change, start);
        latest = new Remembered(inputs, fit);
        return fit;
    }

    /** What the change-point test sees: each count's error against the forecast before it, in standard deviations. */
    public double[] forecastErrors(PatientRecord record, BloodScale scale, Progress progress) {
        return errors(clouds.of(Series.of(Selection.of(record).counts(), record.phlebotomies(), scale), progress));
    }

    private static Optional<LocalDate> latestChange(Cloud cloud) {
        List<Mosum.Change> changes = Mosum.CHOSEN.changes(errors(cloud));
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(cloud.series()
                        .readings()
                        .get(changes.get(changes.size() - 1).after())
                        .date());
    }

    private static double[] errors(Cloud cloud) {
        return cloud.errors().stream()
                .mapToDouble(error -> Math.max(-LARGEST_ERROR, Math.min(LARGEST_ERROR, error)))
                .toArray();
    }
}
