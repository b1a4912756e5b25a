package org.veraplan.schedule.best;

import org.veraplan.schedule.Draw;
import java.util.List;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.task.Progress;
import org.veraplan.schedule.Proposal;
import java.util.Set;
import org.veraplan.schedule.Wish;

/** The least excess, then the least cost, then the latest next-due time, then the least blood. */
public final class Recommended implements Method {
    private final double effort;

    public Recommended() {
        this(1);
    }

    /** Keeps so many times the usual number of states, and takes about so many times as long. */
    public Recommended(double effort) {
        this.effort = effort;
    }

    @Override
    public Proposal solve(Problem problem, Progress progress) {
        Timeline timeline = new Timeline(problem);
        Search search = new Search(timeline, Goal.recommended(timeline), effort, progress);
        List<Draw> draws = search.recommend().draws();
        return new Proposal.Found(draws, search.isProven(), List.of());
    }

    @Override
    public Set<Wish> ignores() {
        return Set.of();
    }
}
