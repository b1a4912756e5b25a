package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.veraplan.patient.Phlebotomy;

/** What may become of a fitted patient from the start of the plan, under any draws. Immutable. */
public final class Forecast {
    private final List<Candidate> candidates;
    private final LocalDate start;

    /** The candidates are equally likely, and stand at noon of {@code start}. */
    Forecast(List<Candidate> candidates, LocalDate start) {
        this.candidates = candidates;
        this.start = start;
    }

    /** Draws outside the days are ignored. */
    public Band band(List<Phlebotomy> draws, int days) {
        List<Interval> intervals = new ArrayList<>(days);
        walk(draws, days, (ensemble, day) -> intervals.add(Interval.of(ensemble)));
        return new Band(start, intervals);
    }

    /**
     * For each day, the chance that tHb has been over the limit since the latest earlier draw (or the start), up to
     * that day's noon and before its own draw.
     */
    public double[] chanceOver(double upperThbG, List<Phlebotomy> draws, int days) {
        Set<LocalDate> drawDates = draws.stream().map(Phlebotomy::date).collect(Collectors.toSet());
        double[] chances = new double[days];
        BitSet over = new BitSet(candidates.size());
        walk(draws, days, (ensemble, day) -> {
            for (int i = 0; i < candidates.size(); i++) {
                if (ensemble.thbG(i) > upperThbG) {
                    over.set(i);
                }
            }
            chances[day] = over.cardinality() / (double) candidates.size();
            if (drawDates.contains(start.plusDays(day))) {
                over.clear();
            }
        });
        return chances;
    }

    private void walk(List<Phlebotomy> draws, int days, ObjIntConsumer<Ensemble> atNoon) {
        Map<LocalDate, List<Phlebotomy>> byDate = draws.stream().collect(Collectors.groupingBy(Phlebotomy::date));
        Ensemble ensemble = new Ensemble(candidates, start);
        for (int day = 0; day < days; day++) {
            LocalDate date = start.plusDays(day);
            ensemble.advance(date);
            atNoon.accept(ensemble, day);
            for (Phlebotomy draw : byDate.getOrDefault(date, List.of())) {
                ensemble.draw(draw.volumeMl());
            }
        }
    }
}
