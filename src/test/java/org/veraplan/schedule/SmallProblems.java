package org.veraplan.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.veraplan.model.State;
import org.veraplan.study.Cohort;
import org.veraplan.study.StudyCase;

/** Random problems with so few open steps that every schedule can be tried. */
public final class SmallProblems {
    private static final List<Rules> RULES = List.of(
            Rules.PAPER,
            Rules.PAPER.withStepsOfDay(List.of(0)),
            Rules.PAPER.withStepsOfDay(List.of(1, 5)),
            Rules.clinic(1),
            Rules.clinic(7),
            Rules.clinic(10).withStepsOfDay(List.of(0, 4)));
    private static final List<StudyCase> CASES = Cohort.paper().cases();

    private SmallProblems() {}

    /** One of the paper's patients, close to the limit, with random days, costs, volumes and commitments. */
    public static Problem of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = RULES.get(random.nextInt(RULES.size()));
        List<Double> volumes = random.nextInt(4) == 0 ? List.of(250.0, 500.0) : List.of(500.0);
        int openDays = (volumes.size() == 1 ? 9 : 6) / rules.stepsOfDay().size();
        int spacing = random.nextInt(3, 12);
        int days = openDays * spacing + random.nextInt(10);
        Set<Integer> open = IntStream.range(0, openDays)
                .mapToObj(i -> i * spacing + random.nextInt(spacing))
                .collect(Collectors.toSet());
        boolean withCosts = random.nextInt(3) == 0;
        Problem problem = CASES.get(random.nextInt(CASES.size()))
                .problem(rules, new Horizon(days, open::contains, day -> withCosts ? random.nextInt(4) * 0.5 : 0));
        int firstFreeDay = random.nextInt(5) == 0 ? 2 : 0;
        return problem.withVolumesMl(volumes)
                .withStart(State.balancedAt(problem.upperThbG() * random.nextDouble(0.93, 1.003)))
                .withCommitments(new Commitments(
                        random.nextInt(4) == 0 ? List.of(Draw.atNoon(random.nextInt(days), 300)) : List.of(),
                        firstFreeDay,
                        random.nextInt(4) == 0 ? OptionalInt.of(-random.nextInt(1, 8)) : OptionalInt.empty(),
                        random.nextInt(4) == 0
                                ? OptionalInt.of(firstFreeDay + random.nextInt(15))
                                : OptionalInt.empty()));
    }

    /** Every schedule that holds the limits, with no tolerance, and the rules. It asks only the checker. */
    public static List<Verdict> validSchedules(Problem problem) {
        List<List<Draw>> schedules =
                new ArrayList<>(List.of(problem.commitments().fixed()));
        IntStream.range(0, problem.steps()).filter(problem::isFree).forEach(step -> {
            for (List<Draw> earlier : List.copyOf(schedules)) {
                problem.volumesMl()
                        .forEach(volume ->
                                schedules.add(Stream.concat(earlier.stream(), Stream.of(new Draw(step, volume)))
                                        .toList()));
            }
        });
        return schedules.stream()
                .map(draws -> Checker.check(problem, draws))
                .filter(verdict ->
                        verdict.peakThbG() <= problem.upperThbG() && verdict.troughThbG() >= problem.lowerThbG())
                .filter(verdict -> verdict.violations().stream().allMatch(Violation::booked))
                .toList();
    }
}
