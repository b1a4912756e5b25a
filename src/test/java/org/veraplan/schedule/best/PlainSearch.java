package org.veraplan.schedule.best;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.veraplan.model.Integrator;
import org.veraplan.model.State;
import org.veraplan.model.Steps;
import org.veraplan.schedule.Checker;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Problem;

/** The baseline for speed: a scalar search over objects, with cells of fixed size. It knows only the cohort's problems. */
final class PlainSearch {
    @SuppressWarnings("ArrayRecordComponent") // Stepped in place, and never compared.
    private record Node(double[] x, double excess, int cost, int readyDay, Draw draw, Node before) {}

    private static final Comparator<Node> BETTER = Comparator.comparingDouble(Node::excess)
            .thenComparingInt(Node::cost)
            .thenComparingDouble(node -> node.x[2]);

    private final Problem problem;
    private final Integrator integrator;

    PlainSearch(Problem problem) {
        this.problem = problem;
        integrator = new Integrator(problem.model());
    }

    List<Draw> solve() {
        List<Node> ends = search(0.004, 0, 4);
        for (double cap = 10; ends.isEmpty(); cap *= 4) {
            ends = search(0.008, cap, Integer.MAX_VALUE);
        }
        double accepted = 1.02 * Collections.min(ends, BETTER).excess;
        int cheapest = ends.stream()
                .filter(end -> end.excess <= accepted)
                .mapToInt(Node::cost)
                .min()
                .orElseThrow();
        Node best = ends.stream()
                .filter(end -> end.excess <= accepted && end.cost == cheapest)
                .max(Comparator.comparingDouble(
                        end -> Checker.nextDueDay(problem, State.of(end.x)).orElse(Double.MAX_VALUE)))
                .orElseThrow();
        return Stream.iterate(best, node -> node.draw != null, Node::before)
                .map(Node::draw)
                .toList();
    }

    /** Under clinic rules, from noon to noon. */
    private List<Node> search(double cell, double maxExcess, int costWindow) {
        List<Node> nodes = List.of(new Node(problem.start().toArray(), 0, 0, 0, null, null));
        double kept = problem.kept(problem.fullVolumeMl());
        double cellG = cell * problem.model().baseThbG();
        for (int day = 0, done = 0; done < problem.steps() && !nodes.isEmpty(); day++) {
            int steps = Math.min(problem.steps(), Steps.noonOf(day) + 1) - done;
            done += steps;
            Map<Long, Node> cells = new HashMap<>();
            for (Node node : nodes) {
                double[] x = node.x;
                double excess = node.excess;
                boolean tooLow = false;
                for (int step = 0; step < steps; step++) {
                    integrator.step(x);
                    excess += Math.max(0, x[2] - problem.upperThbG()) / Steps.PER_DAY;
                    tooLow |= x[2] < problem.lowerThbG();
                }
                if (excess > maxExcess || tooLow) {
                    continue;
                }
                keep(cells, new Node(x, excess, node.cost, node.readyDay, node.draw, node.before), day, cellG);
                if (problem.horizon().isOpen(day) && node.readyDay <= day && x[2] * kept >= problem.lowerThbG()) {
                    double[] drawn = {x[0], x[1], x[2] * kept};
                    Draw draw = Draw.atNoon(day, problem.fullVolumeMl());
                    keep(
                            cells,
                            new Node(
                                    drawn,
                                    excess,
                                    node.cost + 1,
                                    day + problem.rules().minGapDays(),
                                    draw,
                                    node),
                            day,
                            cellG);
                }
            }
            int cheapest = cells.values().stream().mapToInt(Node::cost).min().orElse(0);
            nodes = cells.values().stream()
                    .filter(node -> node.cost - cheapest <= costWindow)
                    .toList();
        }
        return nodes;
    }

    private static void keep(Map<Long, Node> cells, Node node, int day, double cellG) {
        long key = Math.max(0, node.readyDay - day - 1);
        key = key * 1009 + (int) (node.x[0] / (2.5 * cellG));
        key = key * 1009 + (int) (node.x[1] / (2.5 * cellG));
        key = key * 10007 + (int) (node.x[2] / cellG);
        cells.merge(key, node, (one, other) -> BETTER.compare(one, other) <= 0 ? one : other);
    }
}
