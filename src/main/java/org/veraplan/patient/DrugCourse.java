package org.veraplan.patient;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.veraplan.text.InputException;

/** Time on a cytoreductive drug, which the model does not cover. With no end, it still lasts. */
public record DrugCourse(LocalDate from, @Nullable LocalDate to, String label, Extras extras) {
    public DrugCourse {
        if (to != null && to.isBefore(from)) {
            throw InputException.of("patient.range.backwards", from, to);
        }
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(from) && (to == null || !date.isAfter(to));
    }
}
