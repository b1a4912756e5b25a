package org.veraplan.io.importing;

import org.veraplan.patient.PatientRecord;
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

/** From a file's bytes to the merged record. Every result is one that is taken, which is the most work there can be. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = {"-Xms1g", "-Xmx1g"})
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class ImportBenchmark {
    @Param({"ROW_PER_RESULT", "WORKBOOK", "HL7", "FHIR"})
    public String form;

    @Param({"25000", "50000", "100000"})
    public int results;

    private byte[] file;

    @Setup
    public void write() {
        file = Histories.Form.valueOf(form).write(Histories.daily(results / 4), new Random(1));
        System.out.println(file.length + " bytes");
    }

    @Benchmark
    public PatientRecord read() {
        return Imports.preview(file).merge(entry -> true);
    }
}
