package org.veraplan.patient;

import java.time.OffsetDateTime;
import java.util.List;

/**
 * A plan that was exported or printed, kept so that it can be shown again.
 *
 * @param method the id of the method
 * @param inputs the record as it was then, with the plan's start stated and without earlier handed-out plans
 */
public record HandedOutPlan(
        OffsetDateTime when,
        String method,
        String programVersion,
        List<Phlebotomy> appointments,
        PatientRecord inputs,
        Extras extras) {
    public HandedOutPlan {
        appointments = Phlebotomy.inDateOrder(appointments);
    }
}
