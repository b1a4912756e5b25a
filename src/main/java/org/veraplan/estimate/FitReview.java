package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.veraplan.model.Model;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.BloodScale;
import org.veraplan.patient.Measure;
import org.veraplan.patient.PatientRecord;
import org.veraplan.text.Message;

/** What a physician should know before trusting a fit. The thresholds are our own cautions. */
final class FitReview {
    private static final int FEW_COUNTS = 5;
    /** In standard deviations: about one in two thousand ordinary counts. */
    private static final double FAR = 3.5;

    private static final double POOR_SCATTER_PERCENT = 5;
    private static final int RECENT_COUNTS = 4;
    /** In standard deviations of the recent errors' sum. */
    private static final double DRIFTING = 3;

    private static final int MAX_DATES_NAMED = 5;

    private final List<Message> warnings = new ArrayList<>();
    private final List<Residual> residuals;
    private final List<Double> errors;
    private final boolean doubtsLatestCount;

    FitReview(
            PatientRecord record,
            BloodScale scale,
            Selection selection,
            Cloud cloud,
            List<Residual> residuals,
            Model model,
            Optional<LocalDate> changePoint) {
        this.residuals = residuals;
        this.errors = cloud.errors();
        doubtsLatestCount = selection.anchor() == null && isFar(residuals.size() - 1);
        reviewCounts(scale);
        reviewStretch(record, selection, cloud.series(), changePoint);
        reviewBounds(model, scale);
    }

    List<Message> warnings() {
        return List.copyOf(warnings);
    }

    boolean doubtsLatestCount() {
        return doubtsLatestCount;
    }

    private boolean isFar(int index) {
        return Math.abs(errors.get(index)) > FAR
                || Math.abs(residuals.get(index).percent()) > 100 * FAR * Prior.USUAL_NOISE;
    }

    private void reviewCounts(BloodScale scale) {
        int size = residuals.size();
        if (doubtsLatestCount) {
            Residual latest = residuals.get(size - 1);
            warnings.add(Message.of(
                    "estimate.warn.latestFar",
                    latest.date(),
                    scale.hctPercent(latest.countThbG()),
                    scale.hctPercent(latest.fittedThbG())));
        }
        List<LocalDate> far = IntStream.range(0, doubtsLatestCount ? size - 1 : size)
                .filter(this::isFar)
                .mapToObj(index -> residuals.get(index).date())
                .toList();
        if (!far.isEmpty()) {
            warnings.add(Message.of(
                    "estimate.warn.far",
                    far.size(),
                    far.subList(Math.max(0, far.size() - MAX_DATES_NAMED), far.size())));
        }
        if (size < FEW_COUNTS) {
            warnings.add(Message.of("estimate.warn.fewCounts", size));
            return;
        }
        double scatter = Math.sqrt(residuals.stream()
                .mapToDouble(residual -> residual.percent() * residual.percent())
                .average()
                .orElseThrow());
        if (scatter > POOR_SCATTER_PERCENT) {
            warnings.add(Message.of("estimate.warn.poor", scatter));
        }
        // The change-point test needs many counts after a change; this speaks up sooner.
        double recent = errors.subList(size - RECENT_COUNTS, size).stream()
                        .mapToDouble(error -> Math.max(-FAR, Math.min(FAR, error)))
                        .sum()
                / Math.sqrt(RECENT_COUNTS);
        if (Math.abs(recent) > DRIFTING) {
            warnings.add(Message.of(recent > 0 ? "estimate.warn.runsHigh" : "estimate.warn.runsLow", RECENT_COUNTS));
        }
    }

    private void reviewStretch(
            PatientRecord record, Selection selection, Series series, Optional<LocalDate> changePoint) {
        LocalDate first = series.first().date();
        BloodCount anchor = selection.anchor();
        if (selection.onlyOnDrugs()) {
            warnings.add(Message.of("estimate.warn.onlyOnDrugs", first));
        } else if (anchor != null) {
            warnings.add(Message.of("estimate.warn.anchored", series.last().date(), anchor.date()));
        } else if (record.cytoreduction().stream()
                .anyMatch(course -> course.from().isAfter(series.last().date()))) {
            warnings.add(Message.of("estimate.warn.drugsSince"));
        }
        LocalDate chosen = record.fit().from();
        if (chosen != null && selection.from(chosen).isEmpty()) {
            warnings.add(Message.of("estimate.warn.nothingFrom", chosen, first));
        } else if (chosen != null
                && record.usableCounts().stream()
                        .anyMatch(count ->
                                !count.date().isBefore(chosen) && count.date().isBefore(first))) {
            warnings.add(Message.of("estimate.warn.notAcrossDrugs", chosen, first));
        }
        changePoint
                .filter(date -> !date.isBefore(first))
                .ifPresent(date -> warnings.add(Message.of(
                        date.equals(first) ? "estimate.warn.change" : "estimate.warn.changeOverruled", date)));
        if (series.size() >= FEW_COUNTS && series.draws().isEmpty()) {
            warnings.add(Message.of("estimate.warn.noDraws", first));
        }
    }

    private void reviewBounds(Model model, BloodScale scale) {
        List<Message> atEdge = new ArrayList<>();
        if (model.beta() < 2 * Prior.MIN_BETA || model.beta() > 0.75 * Prior.MAX_BETA) {
            atEdge.add(Measure.BETA.label());
        }
        if (model.gamma() < 2 * Prior.MIN_GAMMA || model.gamma() > 0.75 * Prior.MAX_GAMMA) {
            atEdge.add(Measure.GAMMA.label());
        }
        if (model.lambda() < 0.05 || model.lambda() > 0.95) {
            atEdge.add(Measure.LAMBDA.label());
        }
        if (!atEdge.isEmpty()) {
            warnings.add(Message.of("estimate.warn.atBound", atEdge));
        }
        double healthyHct = scale.hctPercent(model.baseThbG());
        if (healthyHct < 32 || healthyHct > 52) {
            warnings.add(Message.of("estimate.warn.oddBase", healthyHct));
        }
    }
}
