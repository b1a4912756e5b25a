package org.veraplan.schedule.best;

import java.util.ArrayList;
import java.util.List;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.simple.FixedInterval;
import org.veraplan.schedule.simple.LastMoment;
import org.veraplan.task.Progress;

/** The order of the sweeps: a narrow one for bounds, then wide ones within them. */
final class Search {
    private static final int SCOUT = 150;
    private static final int WIDE = 800;

    private Search() {}

    static Shortlist recommended(Timeline timeline, Progress progress) {
        Shortlist found = new Shortlist(timeline, Goal.RECOMMENDED);
        for (Method rule : List.of(LastMoment.onOpenDays(), new FixedInterval())) {
            if (rule.solve(timeline.problem(), progress.part(0, 0)) instanceof Proposal.Found proposal) {
                List<Draw> chosen = new ArrayList<>(proposal.draws());
                chosen.removeAll(timeline.problem().commitments().fixed());
                found.offer(chosen);
            }
        }
        return run(timeline, Goal.RECOMMENDED, found, 0.1, progress);
    }

    static Shortlist withAtMost(int maxDraws, Timeline timeline, Candidate recommended, Progress progress) {
        Goal goal = Goal.leastExcessWith(maxDraws);
        Shortlist found = new Shortlist(timeline, goal);
        found.offer(recommended.chosen().subList(0, maxDraws));
        return run(timeline, goal, found, Sweep.ANY_EXCESS, progress);
    }

    private static Shortlist run(Timeline timeline, Goal goal, Shortlist found, double leadShare, Progress progress) {
        double lead = leadShare * timeline.problem().model().baseThbG();
        int deadline = timeline.firstDrawDeadline();
        Sweep.Result scout = new Sweep(timeline, goal, new Sweep.Settings(SCOUT, Sweep.ANY_EXCESS, lead, deadline))
                .run(progress.part(0, 0.2));
        if (scout.schedules().isEmpty()) {
            lead = Sweep.ANY_EXCESS;
            scout = new Sweep(timeline, goal, new Sweep.Settings(SCOUT, Sweep.ANY_EXCESS, lead, deadline))
                    .run(progress.part(0.2, 0.2));
        }
        scout.schedules().forEach(found::offer);
        boolean sure = true;
        if (found.safest().late()) {
            deadline = timeline.steps();
            sure = scout.exhaustive();
        }
        int width = WIDE * Math.max(1, 365 / timeline.problem().horizon().days());
        Sweep.Result wide =
                new Sweep(timeline, goal, new Sweep.Settings(width, 0, lead, deadline)).run(progress.part(0.2, 0.6));
        if (wide.schedules().isEmpty()) {
            sure &= wide.exhaustive();
            wide = new Sweep(
                            timeline,
                            goal,
                            new Sweep.Settings(width, found.safest().excess(), lead, deadline))
                    .run(progress.part(0.6, 1));
        }
        wide.schedules().forEach(found::offer);
        if (sure && wide.exhaustive()) {
            found.markProven();
        }
        return found;
    }
}
