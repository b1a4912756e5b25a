package org.veraplan.schedule.best;

import java.util.List;
import java.util.Set;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.Wish;
import org.veraplan.task.Progress;

/** The least excess among the plans that have at least so many draws fewer than the recommended one. */
public final class FewerDraws implements Method {
    private final int fewer;

    public FewerDraws(int fewer) {
        this.fewer = fewer;
    }

    @Override
    public Proposal solve(Problem problem, Progress progress) {
        Timeline timeline = new Timeline(problem);
        Shortlist recommended = Search.recommended(timeline, progress.part(0, 0.5));
        int chosen = recommended.choice().chosen().size();
        if (chosen < fewer) {
            return recommended.choice().verdict().draws().size() > chosen
                    ? Proposal.none("best.none.booked")
                    : Proposal.none("best.none.tooFew", chosen);
        }
        Shortlist found = Search.withAtMost(chosen - fewer, timeline, recommended.choice(), progress.part(0.5, 1));
        return new Proposal.Found(found.choice().draws(), found.isProven() && recommended.isProven(), List.of());
    }

    @Override
    public Set<Wish> ignores() {
        return Set.of();
    }
}
