package org.veraplan.schedule.best;

import java.util.List;
import java.util.Set;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.Wish;
import org.veraplan.task.Progress;

/** The least excess, then the least cost, then the latest next-due time, then the least blood. */
public final class Recommended implements Method {
    /** Plans whose excess is within this share of the least count as equally safe. */
    public static final double EXCESS_TOLERANCE = 0.02;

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
