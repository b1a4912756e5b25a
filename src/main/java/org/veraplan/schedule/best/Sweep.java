package org.veraplan.schedule.best;

import java.util.List;
import org.veraplan.model.Integrator;
import org.veraplan.schedule.Checker;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Problem;
import org.veraplan.task.Progress;

/** One search forward in time over exact states. Each free step forks them; beyond a width they are thinned. */
final class Sweep {
    /**
     * @param lead how much excess a state may have over the safest, once the frontier is too wide
     */
    record Settings(int width, double leastKnownExcess, double lead, int deadline) {}

    /** @param exhaustive nothing was dropped that could have won */
    record Result(List<List<Draw>> schedules, boolean exhaustive) {}

    static final double ANY_EXCESS = 1e100;

    private final Timeline timeline;
    private final Problem problem;
    private final Goal goal;
    private final Settings settings;
    private final Frontier states;
    private final History history;
    private final Thinner thinner;
    private final double maxExcess;
    private boolean exhaustive = true;

    Sweep(Timeline timeline, Goal goal, Settings settings) {
        this.timeline = timeline;
        this.problem = timeline.problem();
        this.goal = goal;
        this.settings = settings;
        states = new Frontier(problem.start());
        history = new History(problem.volumesMl());
        double known = settings.leastKnownExcess();
        // The checker forgives 0.001 g at each step.
        maxExcess = known == 0
                ? 0
                : goal.acceptedExcess(known + 0.001 * problem.horizon().days());
        thinner = new Thinner(
                settings.width(),
                problem.model().baseThbG(),
                known < ANY_EXCESS ? goal.tolerance() * known : 0,
                goal.limitsDraws());
    }

    Result run(Progress progress) {
        Integrator integrator = new Integrator(problem.model());
        for (int step = 0; step < timeline.steps() && states.size > 0; step++) {
            integrator.step(states.x1, states.x2, states.thb, states.size);
            boolean before = !problem.rules().paper();
            double kept = timeline.keptByFixed(step);
            boolean free = timeline.isFree(step);
            if (kept == 1 && !free) {
                states.judge(problem.upperThbG(), timeline.floorG(step));
            } else {
                progress.report(step / (double) timeline.steps());
                if (before) {
                    states.judge(problem.upperThbG(), 0);
                }
                if (free) {
                    fork(step);
                } else {
                    states.scaleThb(kept);
                }
                states.judge(before ? Double.MAX_VALUE / 4 : problem.upperThbG(), timeline.floorG(step));
                prune(step);
            }
        }
        prune(timeline.steps());
        return new Result(finalists(), exhaustive);
    }

    private void fork(int step) {
        int parents = states.size;
        int volumes = problem.volumesMl().size();
        states.reserve(parents * (1 + volumes));
        double price = problem.costAt(step);
        int readyAt = timeline.freeAfterDraw(step);
        for (int volume = 0; volume < volumes; volume++) {
            double kept = problem.kept(problem.volumesMl().get(volume));
            for (int i = 0; i < parents; i++) {
                if (states.readyAt[i] <= step
                        && states.thb[i] * kept >= problem.lowerThbG()
                        && states.draws[i] < goal.maxDraws()) {
                    int child = states.size++;
                    states.copy(i, child);
                    states.thb[child] *= kept;
                    states.cost[child] += price;
                    states.draws[child]++;
                    states.readyAt[child] = readyAt;
                    states.newVolume[child] = volume;
                }
            }
        }
    }

    private void prune(int step) {
        boolean overdue = step > settings.deadline();
        double bound = exhaustive ? maxExcess : Math.min(maxExcess, states.leastExcess() + settings.lead());
        int kept = 0;
        for (int i = 0; i < states.size; i++) {
            if (states.excess[i] <= bound && !(overdue && isLate(i))) {
                states.copy(i, kept++);
            }
        }
        states.size = kept;
        if (step < timeline.steps() && states.size > settings.width()) {
            exhaustive = false;
            thinner.thin(states, timeline.freeAfter(step));
        }
        for (int i = 0; i < states.size; i++) {
            if (states.newVolume[i] >= 0) {
                states.node[i] = history.add(states.node[i], step, states.newVolume[i]);
                states.newVolume[i] = -1;
            }
        }
    }

    private boolean isLate(int i) {
        return states.node[i] == History.NO_DRAW;
    }

    private List<List<Draw>> finalists() {
        if (states.size == 0) {
            return List.of();
        }
        double least = states.leastExcess();
        double accepted = Math.max(least, goal.acceptedExcess(Math.min(least, settings.leastKnownExcess())));
        double cheapest = Double.POSITIVE_INFINITY;
        int safest = 0;
        for (int i = 0; i < states.size; i++) {
            if (states.excess[i] <= accepted) {
                cheapest = Math.min(cheapest, states.cost[i]);
            }
            if (states.excess[i] == least) {
                safest = i;
            }
        }
        List<Draw> choice = List.of();
        double latest = -1;
        for (int i = 0; i < states.size; i++) {
            if (states.excess[i] <= accepted && states.cost[i] <= cheapest + Candidate.SAME_COST) {
                double due = Checker.nextDueDay(problem, states.state(i)).orElse(Double.POSITIVE_INFINITY);
                if (due > latest || (due == latest && blood(history.draws(states.node[i])) < blood(choice))) {
                    latest = due;
                    choice = history.draws(states.node[i]);
                }
            }
        }
        return List.of(choice, history.draws(states.node[safest]));
    }

    private static double blood(List<Draw> draws) {
        return draws.stream().mapToDouble(Draw::volumeMl).sum();
    }
}
