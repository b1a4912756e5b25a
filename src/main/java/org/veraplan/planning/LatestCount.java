package org.veraplan.planning;

import java.time.LocalDate;
import java.util.List;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.PatientRecord;
import org.veraplan.text.Message;

/** The latest usable count of a record that has one. */
final class LatestCount {
    private static final int OLD_DAYS = 90;

    private LatestCount() {}

    static BloodCount of(PatientRecord record) {
        List<BloodCount> counts = record.usableCounts();
        return counts.get(counts.size() - 1);
    }

    /** Empty unless it is too old to start a plan from. */
    static List<Message> warnings(BloodCount latest, LocalDate start) {
        return latest.date().plusDays(OLD_DAYS).isBefore(start)
                ? List.of(Message.of("planning.warn.oldCount", latest.date()))
                : List.of();
    }
}
