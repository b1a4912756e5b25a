package org.veraplan.schedule.best;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.veraplan.schedule.Draw;

/** The schedules found so far, and the choice among them. It starts with the one that adds no draw. */
final class Shortlist {
    private final Timeline timeline;
    private final Goal goal;
    private final List<Candidate> candidates = new ArrayList<>();

    Shortlist(Timeline timeline, Goal goal) {
        this.timeline = timeline;
        this.goal = goal;
        offer(List.of());
    }

    /** Ignores draws that break a rule. */
    void offer(List<Draw> chosen) {
        if (chosen.size() <= goal.maxDraws()
                && candidates.stream().noneMatch(known -> known.chosen().equals(chosen))) {
            Candidate.of(timeline, chosen).ifPresent(this::add);
        }
    }

    private void add(Candidate candidate) {
        candidates.add(candidate);
        if (candidates.stream().anyMatch(known -> !known.late())) {
            candidates.removeIf(Candidate::late);
        }
        double accepted = goal.acceptedExcess(safest().excess());
        candidates.removeIf(known -> known.excess() > accepted);
    }

    Candidate safest() {
        return Collections.min(candidates, Comparator.comparingDouble(Candidate::excess));
    }

    Candidate choice() {
        Candidate choice = candidates.get(0);
        for (Candidate candidate : candidates) {
            if (candidate.beats(choice)) {
                choice = candidate;
            }
        }
        return choice;
    }
}
