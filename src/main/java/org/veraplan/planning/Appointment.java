package org.veraplan.planning;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.veraplan.patient.Phlebotomy;

/**
 * A draw of a plan, on its date.
 *
 * @param chanceOver for a fitted patient, the chance (0 to 1) of being over the limit at some time between the
 *     appointment before and this one
 * @param provisional it may move once the next count is in
 */
public record Appointment(
        LocalDate date,
        double volumeMl,
        boolean booked,
        double thbBeforeG,
        double thbAfterG,
        @Nullable Double chanceOver,
        boolean provisional) {
    public Phlebotomy asPhlebotomy() {
        return new Phlebotomy(date, volumeMl);
    }
}
