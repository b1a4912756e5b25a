package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.veraplan.patient.Phlebotomy;

/**
 * What may become of a fitted patient from the start of the plan, under any draws. Immutable.
 *
 * <p>A day's chance is that of having been over the limit since the latest earlier draw (or the start), up to that
 * day's noon and before its own draw. Draws outside the days asked for are ignored.
 */
public final class Forecast {
    private final List<Candidate> candidates;
    private final LocalDate start;

    /** A band, and each of its days' chance. */
    public record Prospect(Band band, List<Double> chances) {}

    /** The candidates are equally likely, and stand at noon of {@code start}. */
    Forecast(List<Candidate> candidates, LocalDate start) {
        this.candidates = candidates;
        this.start = start;
    }

    public Band band(List<Phlebotomy> draws, int days) {
        return prospect(Double.POSITIVE_INFINITY, draws, days).band();
    }

    public Prospect prospect(double upperThbG, List<Phlebotomy> draws, int days) {
        Walk walk = new Walk(upperThbG, draws);
        List<Interval> intervals = new ArrayList<>(days);
        List<Double> chances = new ArrayList<>(days);
        for (int day = 0; day < days; day++) {
            chances.add(walk.toNoonOf(day));
            intervals.add(Interval.of(walk.ensemble));
        }
        return new Prospect(new Band(start, intervals), List.copyOf(chances));
    }

    /** The first day, from {@code fromDay} and under {@code days}, whose chance is more than the risk (0 to 1). */
    public OptionalInt firstDayOver(double risk, double upperThbG, List<Phlebotomy> draws, int fromDay, int days) {
        Walk walk = new Walk(upperThbG, draws);
        for (int day = 0; day < days; day++) {
            if (walk.toNoonOf(day) > risk && day >= fromDay) {
                return OptionalInt.of(day);
            }
        }
        return OptionalInt.empty();
    }

    /** The candidates on their way from day to day. */
    private final class Walk {
        private final Ensemble ensemble = new Ensemble(candidates, start);
        private final BitSet over = new BitSet(candidates.size());
        private final double upperThbG;
        private final Map<LocalDate, List<Phlebotomy>> draws;

        Walk(double upperThbG, List<Phlebotomy> draws) {
            this.upperThbG = upperThbG;
            this.draws = draws.stream()
                    .filter(draw -> !draw.date().isBefore(start))
                    .collect(Collectors.groupingBy(Phlebotomy::date));
        }

        /** To be called for each day in turn. Returns the day's chance. */
        double toNoonOf(int day) {
            for (Phlebotomy draw : draws.getOrDefault(start.plusDays(day - 1L), List.of())) {
                ensemble.draw(draw.volumeMl());
                over.clear();
            }
            ensemble.advance(start.plusDays(day));
            for (int i = 0; i < candidates.size(); i++) {
                if (ensemble.thbG(i) > upperThbG) {
                    over.set(i);
                }
            }
            return over.cardinality() / (double) candidates.size();
        }
    }
}
