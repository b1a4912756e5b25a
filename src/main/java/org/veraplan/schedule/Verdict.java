package org.veraplan.schedule;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The checker's judgement of a schedule.
 *
 * @param draws those still to be made; draws that the record already holds show only in the trajectory
 * @param cost the sum of {@link Problem#costAt} over the draws
 * @param nextDueDay when tHb first passes the upper limit after the horizon; empty if not within two years
 * @param shortestGapDays between two draws, the last past one included
 */
public record Verdict(
        List<Draw> draws,
        Trajectory trajectory,
        double peakThbG,
        double troughThbG,
        double excessGramDays,
        double cost,
        OptionalDouble nextDueDay,
        OptionalInt shortestGapDays,
        List<Breach> breaches,
        List<Violation> violations) {
    public boolean withinLimits() {
        return breaches.isEmpty();
    }

    public double daysAbove() {
        return daysOutside(true);
    }

    public double daysBelow() {
        return daysOutside(false);
    }

    public double totalVolumeMl() {
        return draws.stream().mapToDouble(Draw::volumeMl).sum();
    }

    private double daysOutside(boolean above) {
        return breaches.stream()
                .filter(breach -> breach.above() == above)
                .mapToDouble(Breach::days)
                .sum();
    }
}
