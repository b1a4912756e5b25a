package org.veraplan.patient;

import java.time.LocalDate;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One day's blood count, taken at noon before any draw.
 *
 * @param rbcTpl red cells in 10¹²/L
 * @param thbG a measured total hemoglobin mass
 * @param excluded kept in the record, but not used
 * @param preliminary the lab has not yet confirmed it, so a final result replaces it
 */
public record BloodCount(
        LocalDate date,
        @Nullable Double hctPercent,
        @Nullable Double hbGdl,
        @Nullable Double rbcTpl,
        @Nullable Double mchPg,
        @Nullable Double thbG,
        boolean excluded,
        boolean preliminary,
        Extras extras) {
    public static BloodCount of(LocalDate date, @Nullable Double hctPercent, @Nullable Double hbGdl) {
        return new BloodCount(date, hctPercent, hbGdl, null, null, null, false, false, Extras.NONE);
    }

    /** The tHb that follows without a look at the hematocrit: measured, else RBC × MCH × V, else Hb × V. */
    public OptionalDouble directThbG(double bloodVolumeMl) {
        if (thbG != null) {
            return OptionalDouble.of(thbG);
        }
        if (rbcTpl != null && mchPg != null) {
            return OptionalDouble.of(rbcTpl * mchPg * bloodVolumeMl / 1000);
        }
        return hbGdl == null ? OptionalDouble.empty() : OptionalDouble.of(hbGdl * bloodVolumeMl / 100);
    }

    /** Whether it is not left out and gives a tHb, which RBC or MCH alone does not. */
    public boolean usable() {
        return !excluded && (hctPercent != null || directThbG(1).isPresent());
    }
}
