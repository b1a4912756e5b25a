package org.veraplan.schedule.simple;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.Wish;
import org.veraplan.task.Progress;

/** Draws that a person chose. The checker judges them like any others. */
public final class GivenSchedule implements Method {
    private final List<Draw> draws;

    public GivenSchedule(List<Draw> draws) {
        this.draws = List.copyOf(draws);
    }

    @Override
    public Proposal solve(Problem problem, Progress progress) {
        return Proposal.of(Stream.concat(problem.commitments().made().stream(), draws.stream())
                .toList());
    }

    @Override
    public Set<Wish> ignores() {
        return Set.of();
    }
}
