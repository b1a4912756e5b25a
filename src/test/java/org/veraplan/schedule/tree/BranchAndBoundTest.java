package org.veraplan.schedule.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.PaperProblems;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.SmallProblems;
import org.veraplan.schedule.Violation;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.schedule.catalog.Schedule;
import org.veraplan.schedule.continuous.Relaxation;
import org.veraplan.task.Progress;
import org.veraplan.text.Message;

class BranchAndBoundTest {
    private static Schedule solve(Problem problem, long nodes) {
        return Schedule.solve(MethodId.BB, new BranchAndBound(nodes), problem, Progress.unwatched());
    }

    private static double largestDistance(Problem problem, double[] control, List<Draw> draws) {
        double sum = 0;
        double largest = 0;
        for (int step = 0; step < control.length; step++) {
            Draw draw = new Draw(step, 500);
            sum += control[step]
                    - (draws.contains(draw) && !problem.commitments().fixed().contains(draw) ? 1 : 0);
            largest = Math.max(largest, Math.abs(sum));
        }
        return largest;
    }

    @Property(tries = 150, seed = "4")
    void isAsCloseToTheControlAsTheClosestValidSchedule(@ForAll long seed) {
        Problem problem = SmallProblems.of(seed).withVolumesMl(List.of(500.0));
        double[] control = Relaxation.control(problem, Progress.unwatched());
        OptionalDouble closest = SmallProblems.validSchedules(problem).stream()
                .mapToDouble(verdict -> largestDistance(problem, control, verdict.draws()))
                .min();

        Schedule found = solve(problem, 1_000_000);

        assertThat(found.status())
                .isEqualTo(closest.isPresent() ? Schedule.Status.WITHIN_LIMITS : Schedule.Status.NONE);
        closest.ifPresent(expected -> {
            assertThat(largestDistance(problem, control, found.draws())).isCloseTo(expected, within(1e-9));
            assertThat(found.verdict().violations()).allMatch(Violation::booked);
            assertThat(found.provenOptimal()).isFalse();
        });
    }

    @Example
    void tellsARunOutOfNodesFromAFinishedSearch() {
        Problem problem = PaperProblems.table4(2);

        assertThat(solve(problem, 5).reason().key()).isEqualTo("methods.bb.noneInTime");
        assertThat(solve(problem, 200).notes()).extracting(Message::key).containsExactly("methods.bb.stopped");
        assertThat(solve(problem, 5_000_000).notes()).extracting(Message::key).containsExactly("methods.bb.closest");
    }
}
