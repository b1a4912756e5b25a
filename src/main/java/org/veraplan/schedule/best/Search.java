package org.veraplan.schedule.best;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.simple.FixedInterval;
import org.veraplan.schedule.simple.LastMoment;
import org.veraplan.task.Progress;

/**
 * The order of the sweeps: one that allows no excess; if that finds nothing, two for the least excess; then pairs in
 * narrow corridors around the best schedule so far. The two of a pair share nothing and are read in a fixed order, so the
 * plan is the same on any number of threads.
 */
final class Search {
    private static final Grain NO_EXCESS = new Grain(280, 2.5, 1, 0);
    private static final Grain ROUGH = new Grain(160, 6, 1, 3);
    private static final Grain ROUGH_TOO = new Grain(120, 2.5, 1, 0.3);
    private static final Grain FINE = new Grain(160, 2, 5, 3);
    private static final Grain FINE_TOO = new Grain(110, 4, 1, 0.3);
    private static final int WIDE_DAYS = 7;
    private static final int NARROW_DAYS = 3;
    private static final int ROUNDS_WITH_EXCESS = 2;
    private static final double RETRY_WIDENING = 4;

    // In g·days for each g of the healthy tHb.
    private static final double LEAD = 0.1;
    private static final double CORRIDOR_EXCESS = 0.01;
    private static final double NEAR_MISS = 0.002;

    // With so few, a plan with fewer draws is sought everywhere, and not only near the recommended one.
    private static final int FEW_DRAWS = 2;
    private static final int FEW_DAYS = 90;

    private static final double YEAR_DAYS = 365;
    /** A horizon under a year gets a year's work, up to this many times the width. */
    private static final double MOST_WIDENING = 8;

    private final Timeline timeline;
    private final Problem problem;
    private final Progress progress;
    private final Shortlist found;
    private final double widening;
    private Goal goal;
    private boolean proven = true;

    /** @param effort multiplies the width of every sweep */
    Search(Timeline timeline, Goal goal, double effort, Progress progress) {
        this.timeline = timeline;
        this.goal = goal;
        this.progress = progress;
        problem = timeline.problem();
        found = new Shortlist(timeline, goal);
        widening = effort
                * Math.min(
                        MOST_WIDENING, Math.max(1, YEAR_DAYS / problem.horizon().days()));
    }

    Candidate recommend() {
        ForkJoinTask<List<List<Draw>>> simple =
                ForkJoinTask.adapt(this::simpleSchedules).fork();
        explore(Corridor.open(timeline.steps()), () -> simple.join().forEach(found::offer));
        return polish();
    }

    /** The goal's limit on the draws must be under those of the recommended plan. */
    Candidate economise(Candidate recommended) {
        int fewer = recommended.chosen().size() - goal.maxDraws();
        found.offer(recommended.chosen().subList(0, goal.maxDraws()));
        explore(
                goal.maxDraws() <= FEW_DRAWS || problem.horizon().days() <= FEW_DAYS
                        ? Corridor.open(timeline.steps())
                        : Corridor.around(problem, recommended, WIDE_DAYS, fewer + 1, 1, Frontier.ANY_EXCESS),
                () -> {});
        return polish();
    }

    /** Whether every schedule that could have been better was tried. */
    boolean isProven() {
        return proven;
    }

    /** With these on the shortlist, the recommendation cannot be worse than they are. */
    private List<List<Draw>> simpleSchedules() {
        List<List<Draw>> schedules = new ArrayList<>();
        for (Method method : List.of(LastMoment.onOpenDays(), new FixedInterval())) {
            if (method.solve(problem, Progress.unwatched()) instanceof Proposal.Found proposal) {
                List<Draw> chosen = new ArrayList<>(proposal.draws());
                chosen.removeAll(problem.commitments().fixed());
                schedules.add(chosen);
            }
        }
        return schedules;
    }

    private void explore(Corridor corridor, Runnable seed) {
        Sweep.Result safe = sweep(NO_EXCESS, corridor, 0, Frontier.ANY_EXCESS).run(progress);
        seed.run();
        proven &= safe.exhaustive();
        safe.schedules().forEach(found::offer);
        progress.report(0.3);
        if (knownExcess() == 0) {
            proven &= !safe.schedules().isEmpty();
            return;
        }
        // A booking can ask for a high tHb, which only states that seemed hopeless have.
        if (!exploreExcess(corridor, LEAD * problem.model().baseThbG())) {
            exploreExcess(corridor, Frontier.ANY_EXCESS);
        }
        if (found.choice().late() && goal.firstDrawDeadline() != Goal.UNLIMITED) {
            goal = goal.withoutDeadline();
            explore(corridor, () -> {});
        }
    }

    private boolean exploreExcess(Corridor corridor, double lead) {
        List<Sweep.Result> results =
                runBoth(sweep(ROUGH, corridor, knownExcess(), lead), sweep(ROUGH_TOO, corridor, knownExcess(), lead));
        proven &= results.get(0).exhaustive();
        return results.stream()
                .anyMatch(result -> result.exhaustive() || !result.schedules().isEmpty());
    }

    private Candidate polish() {
        int rounds = proven ? 0 : knownExcess() > 0 ? ROUNDS_WITH_EXCESS : 1;
        for (int round = 0; round < rounds; round++) {
            progress.report(0.6 + 0.4 * round / rounds);
            double slack = goal.tolerance() * knownExcess()
                    + CORRIDOR_EXCESS * problem.model().baseThbG();
            int behind = (int) Math.ceil(problem.horizon().days() / YEAR_DAYS);
            Corridor wide = Corridor.around(problem, found.choice(), WIDE_DAYS, behind, 0, slack);
            Corridor narrow = Corridor.around(problem, found.choice(), NARROW_DAYS, 1, 0, slack);
            // Another width gives other cells, so a round does not repeat the last one's losses.
            double wider = 1 + 0.3 * round;
            runBoth(
                    sweep(FINE.widenedBy(wider), wide, knownExcess(), Frontier.ANY_EXCESS),
                    sweep(FINE_TOO.widenedBy(wider), narrow, knownExcess(), Frontier.ANY_EXCESS));
        }
        if (!proven
                && knownExcess() > 0
                && knownExcess() < NEAR_MISS * problem.model().baseThbG()) {
            retryWithoutExcess();
        }
        if (problem.volumesMl().size() > 1) {
            found.offer(SmallerVolumes.of(timeline, found.choice()));
        }
        progress.report(1);
        return found.choice();
    }

    /** Whether the limit holds matters more to a physician than any other difference, so a near miss gets more work. */
    private void retryWithoutExcess() {
        Corridor near = Corridor.around(problem, found.safest(), WIDE_DAYS, 1, 1, 0);
        runBoth(
                sweep(NO_EXCESS.widenedBy(RETRY_WIDENING), near, 0, Frontier.ANY_EXCESS),
                sweep(FINE.widenedBy(RETRY_WIDENING), near, 0, Frontier.ANY_EXCESS));
    }

    /** The least excess so far of a schedule that meets the goal. */
    private double knownExcess() {
        Candidate safest = found.safest();
        return safest.late() && goal.firstDrawDeadline() != Goal.UNLIMITED ? Frontier.ANY_EXCESS : safest.excess();
    }

    private Sweep sweep(Grain grain, Corridor corridor, double knownExcess, double lead) {
        return new Sweep(timeline, goal, grain.widenedBy(widening), corridor, knownExcess, lead);
    }

    /** The common pool is bounded, and a task that no thread of it has taken runs on the one that joins it. */
    private List<Sweep.Result> runBoth(Sweep one, Sweep other) {
        ForkJoinTask<Sweep.Result> forked =
                ForkJoinTask.adapt(() -> other.run(progress)).fork();
        List<Sweep.Result> results = List.of(one.run(progress), forked.join());
        results.forEach(result -> result.schedules().forEach(found::offer));
        return results;
    }
}
