package org.veraplan.schedule.best;

import java.util.List;
import java.util.Set;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.Wish;
import org.veraplan.task.Progress;

/** The least excess, then the least cost, then the latest next-due time, then the least blood. */
public final class Recommended implements Method {
    @Override
    public Proposal solve(Problem problem, Progress progress) {
        Shortlist found = Search.recommended(new Timeline(problem), progress);
        return new Proposal.Found(found.choice().draws(), found.isProven(), List.of());
    }

    @Override
    public Set<Wish> ignores() {
        return Set.of();
    }
}
