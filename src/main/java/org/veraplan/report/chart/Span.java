package org.veraplan.report.chart;

import java.time.LocalDate;
import org.veraplan.patient.DateRange;

/** A stretch of the time axis, in days. */
public record Span(double from, double to) {
    private static final double SHORTEST_DAYS = 7;

    static Span of(DateRange range) {
        return new Span(startOf(range.from()), startOf(range.to()) + 1);
    }

    public static double startOf(LocalDate date) {
        return (double) date.toEpochDay();
    }

    public static double noonOf(LocalDate date) {
        return startOf(date) + 0.5;
    }

    public static LocalDate dateAt(double time) {
        return LocalDate.ofEpochDay((long) Math.floor(time));
    }

    public double days() {
        return to - from;
    }

    public boolean contains(double time) {
        return time >= from && time <= to;
    }

    boolean overlaps(Span other) {
        return other.to > from && other.from < to;
    }

    /** The time at a share (0 to 1) of the way. */
    public double at(double share) {
        return from + share * days();
    }

    /** So many times as long, with {@code anchor} staying in its place. */
    public Span scaled(double factor, double anchor) {
        double limited = Math.max(factor, SHORTEST_DAYS / days());
        return new Span(anchor - (anchor - from) * limited, anchor + (to - anchor) * limited);
    }

    public Span shifted(double days) {
        return new Span(from + days, to + days);
    }

    /** Moved, and if need be shortened, to lie inside the bounds. It is never under a week where they allow one. */
    public Span inside(Span bounds) {
        double length = Math.min(Math.max(days(), SHORTEST_DAYS), bounds.days());
        double start = Math.max(bounds.from, Math.min(from, bounds.to - length));
        return new Span(start, start + length);
    }
}
