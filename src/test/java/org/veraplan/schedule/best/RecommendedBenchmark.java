package org.veraplan.schedule.best;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.veraplan.schedule.Horizon;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Proposal;
import org.veraplan.schedule.Rules;
import org.veraplan.study.Cohort;
import org.veraplan.study.PaperCalendar;
import org.veraplan.task.Progress;

/** The recommended plan against the plain search, case by case, and over one and ten years. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class RecommendedBenchmark {
    private static final String ONE_THREAD = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0";

    private static final List<Problem> COHORT = Cohort.paper().cases().stream()
            .map(one -> one.problem(Rules.clinic(7)))
            .toList();

    /** Hands out the cases in turn. */
    @State(Scope.Thread)
    public static class NextCase {
        private int next;
    }

    /** The paper's year, repeated. Case 02-2 can hold the limit and 15-5 cannot. */
    @State(Scope.Thread)
    public static class Years {
        @Param({"02-2", "15-5"})
        public String id;

        @Param({"1", "10"})
        public int years;

        private Problem problem;

        @Setup
        public void build() {
            problem = overYears(id, years);
        }
    }

    static Problem overYears(String id, int years) {
        return Cohort.paper()
                .get(id)
                .problem(Rules.clinic(7))
                .withHorizon(
                        new Horizon(365 * years, day -> day % 7 < 5 && !PaperCalendar.isHoliday(day % 365), day -> 0));
    }

    @Benchmark
    @Warmup(iterations = 1, time = 2)
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xmx512m", ONE_THREAD})
    public void cohortPlain(Blackhole sink) {
        COHORT.forEach(problem -> sink.consume(new PlainSearch(problem).solve()));
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xmx512m", ONE_THREAD})
    public void cohortOneThread(Blackhole sink) {
        COHORT.forEach(problem -> sink.consume(solve(problem)));
    }

    /** At half the width the plans are still better than the plain search's, as {@link QualitySurvey} shows. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xmx512m", ONE_THREAD})
    public void cohortHalfWidth(Blackhole sink) {
        COHORT.forEach(problem -> sink.consume(new Recommended(0.5).solve(problem, Progress.unwatched())));
    }

    /** Gives the median and the worst case. */
    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    public Proposal oneCase(NextCase cases) {
        return solve(COHORT.get(cases.next++ % COHORT.size()));
    }

    @Benchmark
    public Proposal horizon(Years years) {
        return solve(years.problem);
    }

    private static Proposal solve(Problem problem) {
        return new Recommended().solve(problem, Progress.unwatched());
    }
}
