package org.veraplan.io.importing;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.veraplan.patient.PatientRecord;

/** From a file's bytes to the merged record. Every result is one that is taken, which is the most work there can be. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g"})
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class ImportBenchmark {
    @Param({"ROW_PER_RESULT", "WORKBOOK", "HL7", "FHIR"})
    public String form;

    @Param({"25000", "100000"})
    public int results;

    private byte[] file;

    @Setup
    public void write() {
        file = Histories.Form.valueOf(form).write(Histories.daily(results / 4), new Random(1));
    }

    @Benchmark
    public PatientRecord read() {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        PatientRecord record = Imports.preview(file).merge(entry -> true);
        // Unlike JMH's own figure, this one holds on a busy machine.
        long cpuMillis = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1_000_000;
        System.out.print(file.length + " bytes, " + cpuMillis + " ms of CPU, ");
        return record;
    }
}
