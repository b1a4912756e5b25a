package org.veraplan.schedule.tree;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Method;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.Wish;
import org.veraplan.task.Progress;
import org.veraplan.text.Message;

/**
 * Algorithm 2 of the paper: among the schedules that hold the limits, the least cost, then the latest next-due time.
 *
 * <p>The paper lowers the number of draws from the heuristic's, and solves a program for each number. Here one
 * exhaustive search does both, since each better schedule tightens its bound.
 */
public final class IntegerProgram implements Method {
    private final double seconds;
    private final List<Method> starters;

    /** The schedules of the {@code starters} give the first bound. The proof does not rest on them. */
    public IntegerProgram(double seconds, List<Method> starters) {
        this.seconds = seconds;
        this.starters = List.copyOf(starters);
    }

    @Override
    public Proposal solve(Problem problem, Progress progress) {
        long started = System.nanoTime();
        Slots slots = new Slots(problem);
        Optional<Proposal> obstacle = slots.obstacle();
        if (obstacle.isPresent()) {
            return obstacle.get();
        }
        Incumbent best = new Incumbent(problem);
        for (Method starter : starters) {
            if (starter.solve(problem, progress.part(0, 0)) instanceof Proposal.Found found) {
                best.offerIfValid(found.draws());
            }
        }
        boolean finished = new ExhaustiveSearch(problem, slots, best).run(() -> {
            double used = (System.nanoTime() - started) / 1e9 / seconds;
            progress.report(Math.min(1, used));
            return used < 1;
        });
        List<Draw> draws = best.draws();
        if (draws == null) {
            return finished ? Proposal.none("methods.none.exhausted") : Proposal.none("methods.ip.noneInTime", seconds);
        }
        return new Proposal.Found(
                draws, finished, finished ? List.of() : List.of(Message.of("methods.ip.stopped", seconds)));
    }

    @Override
    public Set<Wish> ignores() {
        return Set.of();
    }
}
