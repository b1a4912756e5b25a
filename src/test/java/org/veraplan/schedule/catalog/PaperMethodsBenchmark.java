package org.veraplan.schedule.catalog;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.veraplan.schedule.PaperProblems;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Rules;
import org.veraplan.study.Cohort;
import org.veraplan.task.Progress;

/** The time of one solve, with default settings under paper rules. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx4g")
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class PaperMethodsBenchmark {
    @State(Scope.Benchmark)
    public static class Year {
        @Param({"C", "BB", "DP"})
        public MethodId method;

        @Param({"02-2", "20-2"})
        public String patient;
    }

    @State(Scope.Benchmark)
    public static class Table4 {
        @Param({"1", "2", "3", "4"})
        public int weekdays;
    }

    @Benchmark
    public Schedule year(Year year) {
        return solve(year.method, Cohort.paper().get(year.patient).problem(Rules.PAPER));
    }

    @Benchmark
    public Schedule table4(Table4 table) {
        return solve(MethodId.IP, PaperProblems.table4(table.weekdays));
    }

    private static Schedule solve(MethodId method, Problem problem) {
        return Schedule.solve(method, MethodSettings.DEFAULT, problem, Progress.unwatched());
    }
}
