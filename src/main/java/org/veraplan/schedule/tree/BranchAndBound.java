package org.veraplan.schedule.tree;

import java.util.EnumSet;
import java.util.Set;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.Wish;
import org.veraplan.schedule.continuous.Relaxation;
import org.veraplan.task.Progress;

/**
 * Section 2.4.6 of the paper: the whole draws whose running sum stays closest to that of the relaxed control, among
 * those that hold the limits.
 */
public final class BranchAndBound implements Method {
    private final long nodeLimit;

    public BranchAndBound(long nodeLimit) {
        this.nodeLimit = nodeLimit;
    }

    @Override
    public Proposal solve(Problem problem, Progress progress) {
        Slots slots = new Slots(problem);
        return slots.obstacle().orElseGet(() -> {
            double[] control = Relaxation.control(problem, progress.part(0, 0.5));
            return new ClosestSearch(problem, slots, control).run(nodeLimit, progress.part(0.5, 1));
        });
    }

    @Override
    public Set<Wish> ignores() {
        return EnumSet.of(Wish.CHOICE_OF_VOLUMES);
    }
}
