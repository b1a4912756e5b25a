package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.PatientRecord;

/**
 * The counts that may be fitted: the latest run of them that no drug course interrupts.
 *
 * @param anchor the latest count, where it lies in drug time after the others; the forecast then starts from it
 * @param onlyOnDrugs every count lies in drug time, so the latest stands in alone
 */
record Selection(List<BloodCount> counts, @Nullable BloodCount anchor, boolean onlyOnDrugs) {
    /** The record must have a usable count. */
    static Selection of(PatientRecord record) {
        List<BloodCount> usable = record.usableCounts();
        BloodCount latest = usable.get(usable.size() - 1);
        List<BloodCount> drugFree = usable.stream()
                .filter(count -> record.cytoreduction().stream().noneMatch(course -> course.contains(count.date())))
                .toList();
        if (drugFree.isEmpty()) {
            return new Selection(List.of(latest), null, true);
        }
        LocalDate end = drugFree.get(drugFree.size() - 1).date();
        List<BloodCount> run = drugFree.stream()
                .filter(count -> record.cytoreduction().stream()
                        .noneMatch(course -> course.from().isAfter(count.date())
                                && course.from().isBefore(end)))
                .toList();
        return new Selection(run, latest.date().isAfter(end) ? latest : null, false);
    }

    /** Empty where the date lies after them all. */
    List<BloodCount> from(LocalDate date) {
        return counts.stream().filter(count -> !count.date().isBefore(date)).toList();
    }
}
