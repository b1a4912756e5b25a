package org.veraplan.planning;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.veraplan.model.Integrator;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.model.Steps;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.BloodScale;
import org.veraplan.patient.PatientRecord;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.patient.StatedModel;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/** The origin of a plan whose parameters someone stated. */
final class StatedOrigin {
    private StatedOrigin() {}

    static Origin of(PatientRecord record, StatedModel stated, BloodScale scale, LocalDate start) {
        Model model = stated.model();
        Double startThbG = stated.startThbG();
        if (startThbG != null) {
            if (record.plan().start() == null) {
                throw InputException.of("planning.startThbNeedsDate");
            }
            List<Message> warnings = record.usableCounts().stream()
                            .anyMatch(count -> count.date().isAfter(start))
                    ? List.of(Message.of("planning.warn.countsIgnored", start))
                    : List.of();
            return new Origin(
                    model,
                    start,
                    State.balancedAt(startThbG),
                    Message.of("planning.source.statedStart", startThbG),
                    null,
                    warnings);
        }
        if (record.usableCounts().isEmpty()) {
            return new Origin(
                    model,
                    start,
                    State.balancedAt(model.baseThbG()),
                    Message.of("planning.source.statedHealthy"),
                    null,
                    List.of());
        }
        BloodCount latest = LatestCount.of(record);
        List<Message> warnings = LatestCount.warnings(latest, start);
        return new Origin(
                model,
                start,
                carryForward(record, model, scale, latest, start),
                Message.of("planning.source.statedCount", latest.date()),
                null,
                warnings);
    }

    /** From noon of the count's day, through later draws, to the beginning of a day that is not earlier. */
    private static State carryForward(
            PatientRecord record, Model model, BloodScale scale, BloodCount count, LocalDate start) {
        int halfDay = Steps.PER_DAY / 2;
        State state = State.balancedAt(scale.thbOf(count));
        if (count.date().equals(start)) {
            return new Integrator(model, -1.0 / Steps.PER_DAY).advance(state, halfDay);
        }
        Integrator integrator = new Integrator(model);
        LocalDate reached = count.date();
        for (Phlebotomy draw : record.phlebotomies()) {
            if (!draw.date().isBefore(count.date()) && draw.date().isBefore(start)) {
                state = integrator.advance(state, stepsBetween(reached, draw.date()));
                state = new State(
                        state.x1(),
                        state.x2(),
                        state.thbG() * Model.keptByDraw(draw.volumeMl(), scale.bloodVolumeMl()));
                reached = draw.date();
            }
        }
        return integrator.advance(state, stepsBetween(reached, start) - halfDay);
    }

    private static int stepsBetween(LocalDate from, LocalDate to) {
        return Math.toIntExact(ChronoUnit.DAYS.between(from, to)) * Steps.PER_DAY;
    }
}
