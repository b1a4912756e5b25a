package org.veraplan.io.lab;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.Extras;
import org.veraplan.patient.Measure;
import org.veraplan.text.Message;

/** The values of one day, in the record's units, each with its status. */
public record LabDay(LocalDate date, Map<Measure, Double> amounts, Map<Measure, Status> statuses) {
    /** The measures of a blood count. */
    public static final List<Measure> MEASURES =
            List.of(Measure.HCT, Measure.HB, Measure.RBC, Measure.MCH, Measure.THB);

    public BloodCount count() {
        return countOf(date, amounts, false, statuses.containsValue(Status.PRELIMINARY), Extras.NONE);
    }

    public static BloodCount countOf(
            LocalDate date, Map<Measure, Double> amounts, boolean excluded, boolean preliminary, Extras extras) {
        return new BloodCount(
                date,
                amounts.get(Measure.HCT),
                amounts.get(Measure.HB),
                amounts.get(Measure.RBC),
                amounts.get(Measure.MCH),
                amounts.get(Measure.THB),
                excluded,
                preliminary,
                extras);
    }

    /** A map of the caller's own, with the values that the count has. */
    public static Map<Measure, Double> amountsOf(BloodCount count) {
        Map<Measure, Double> amounts = new EnumMap<>(Measure.class);
        amounts.compute(Measure.HCT, (measure, none) -> count.hctPercent());
        amounts.compute(Measure.HB, (measure, none) -> count.hbGdl());
        amounts.compute(Measure.RBC, (measure, none) -> count.rbcTpl());
        amounts.compute(Measure.MCH, (measure, none) -> count.mchPg());
        amounts.compute(Measure.THB, (measure, none) -> count.thbG());
        return amounts;
    }

    /** Each value with its name and unit, for a message. */
    public static List<Message> describe(Map<Measure, Double> amounts) {
        return amounts.entrySet().stream()
                .map(entry -> Message.of(
                        "lab.amount",
                        entry.getKey().label(),
                        entry.getValue(),
                        (entry.getKey() == Measure.RBC ? "× " : "")
                                + entry.getKey().unit()))
                .toList();
    }
}
