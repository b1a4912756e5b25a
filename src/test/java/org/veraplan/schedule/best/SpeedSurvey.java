package org.veraplan.schedule.best;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Rules;
import org.veraplan.study.Cohort;
import org.veraplan.task.Progress;

/**
 * Prints warm times on one thread as processor time, which unlike the benchmark's clock holds on a busy machine. It runs
 * only when named.
 */
class SpeedSurvey {
    private static final int ROUNDS = 3;

    @Test
    void onOneThread() {
        assertThat(ManagementFactory.getThreadMXBean().isCurrentThreadCpuTimeSupported())
                .isTrue();
        // Tasks forked from a pool's thread stay in that pool.
        ForkJoinPool pool = new ForkJoinPool(1);
        try {
            CompletableFuture.runAsync(SpeedSurvey::printAll, pool).join();
        } finally {
            pool.shutdown();
        }
    }

    private static void printAll() {
        List<Problem> cohort = Cohort.paper().cases().stream()
                .map(one -> one.problem(Rules.clinic(7)))
                .toList();
        Consumer<Problem> best = problem -> new Recommended().solve(problem, Progress.unwatched());
        print("best", cohort, best);
        print("best at half the width", cohort, problem -> new Recommended(0.5).solve(problem, Progress.unwatched()));
        print("plain search", cohort, problem -> new PlainSearch(problem).solve());
        for (String id : List.of("02-2", "15-5")) {
            for (int years : new int[] {1, 10}) {
                print(id + " over " + years + " years", List.of(RecommendedBenchmark.overYears(id, years)), best);
            }
        }
    }

    /** Each problem counts with its quickest round. */
    private static void print(String name, List<Problem> problems, Consumer<Problem> method) {
        double[] millis = new double[problems.size()];
        Arrays.fill(millis, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < millis.length; i++) {
                long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                method.accept(problems.get(i));
                millis[i] = Math.min(
                        millis[i], (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e6);
            }
        }
        Arrays.sort(millis);
        System.out.printf(
                "%s: median %.1f ms, worst %.1f ms, all %.0f ms%n",
                name,
                millis[millis.length / 2],
                millis[millis.length - 1],
                Arrays.stream(millis).sum());
    }
}
