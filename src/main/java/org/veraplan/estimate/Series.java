package org.veraplan.estimate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.BloodScale;
import org.veraplan.patient.Phlebotomy;

/**
 * All that the sampler sees of a patient. Everything happens at noon, the count first.
 *
 * @param typicalHealthyThbG where the prior of B is centred
 */
record Series(double bloodVolumeMl, double typicalHealthyThbG, List<Reading> readings) {
    /** A count as tHb, with the draws from the day of the count before it up to the day before its own. */
    record Reading(LocalDate date, double thbG, List<Phlebotomy> drawsBefore) {}

    /** The paper takes B as the mean of the counts up to Hct 45 %, and its upper limit is 1.1 B. */
    private static final double TYPICAL_HEALTHY_HCT_PERCENT = 41;

    static Series of(List<BloodCount> counts, List<Phlebotomy> draws, BloodScale scale) {
        List<Reading> readings = new ArrayList<>();
        LocalDate previous = counts.get(0).date();
        for (BloodCount count : counts) {
            readings.add(new Reading(count.date(), scale.thbOf(count), between(draws, previous, count.date())));
            previous = count.date();
        }
        return new Series(scale.bloodVolumeMl(), scale.thbAtHct(TYPICAL_HEALTHY_HCT_PERCENT), List.copyOf(readings));
    }

    /** The draws that act between the counts of two dates. */
    static List<Phlebotomy> between(List<Phlebotomy> draws, LocalDate from, LocalDate until) {
        return draws.stream()
                .filter(draw -> !draw.date().isBefore(from) && draw.date().isBefore(until))
                .toList();
    }

    int size() {
        return readings.size();
    }

    Reading first() {
        return readings.get(0);
    }

    Reading last() {
        return readings.get(size() - 1);
    }

    Series head(int size) {
        return new Series(bloodVolumeMl, typicalHealthyThbG, readings.subList(0, size));
    }

    boolean startsWith(Series other) {
        return other.size() <= size() && head(other.size()).equals(other);
    }

    List<Phlebotomy> draws() {
        return readings.stream()
                .flatMap(reading -> reading.drawsBefore().stream())
                .toList();
    }

    /** The share of the blood that the draws took per day, on average. */
    double lossPerDay() {
        long days = ChronoUnit.DAYS.between(first().date(), last().date());
        return draws().stream().mapToDouble(Phlebotomy::volumeMl).sum() / bloodVolumeMl / Math.max(days, 28);
    }
}
