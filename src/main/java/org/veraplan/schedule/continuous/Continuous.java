package org.veraplan.schedule.continuous;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.veraplan.schedule.Checker;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.Wish;
import org.veraplan.task.Progress;
import org.veraplan.text.Message;

/** Problem (11) of the paper: a share of a full draw at each open step, with the least weighted sum. */
public final class Continuous implements Method {
    @Override
    public Proposal solve(Problem problem, Progress progress) {
        double[] control = Relaxation.control(problem, progress);
        List<Draw> draws = new ArrayList<>(problem.commitments().fixed());
        for (int step = 0; step < control.length; step++) {
            if (control[step] > 0) {
                draws.add(new Draw(step, control[step] * problem.fullVolumeMl()));
            }
        }
        boolean holds = Checker.check(problem, draws).withinLimits();
        return new Proposal.Found(draws, false, holds ? List.of() : List.of(Message.of("methods.c.leastViolation")));
    }

    @Override
    public Set<Wish> ignores() {
        return EnumSet.of(Wish.GAP, Wish.EARLY_FIRST_DRAW);
    }
}
