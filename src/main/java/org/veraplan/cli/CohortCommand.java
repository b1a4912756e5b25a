package org.veraplan.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.veraplan.io.study.StudyFiles;
import org.veraplan.study.Cohort;
import org.veraplan.study.CohortSampler;
import org.veraplan.study.StudyCase;
import org.veraplan.study.StudyCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cohort",
        sortOptions = false,
        description = "Makes a new cohort for study --cohort by rejection sampling, and prints it as CSV.")
final class CohortCommand extends Subcommand {
    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same cohort (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(
            names = "--per-subject",
            paramLabel = "N",
            description = "Values of lambda for each subject (default: ${DEFAULT-VALUE}).")
    int perSubject = 5;

    @Option(
            names = "--subjects",
            paramLabel = "CSV",
            description = "A cohort whose subjects to take (default: the paper's Table 2).")
    @Nullable
    Path subjectsFile;

    @Option(names = "--csv", paramLabel = "OUT", description = "Write the cohort to this file instead.")
    @Nullable
    Path csvFile;

    @Override
    public void run() {
        Cohort source = StudyFiles.readCohort(subjectsFile);
        if (csvFile != null) {
            StudyFiles.requireWritable(csvFile, subjectsFile);
        }
        Cohort cohort = CohortSampler.sample(source, perSubject, seed);
        if (csvFile != null) {
            StudyFiles.write(csvFile, cohort);
        }
        if (json) {
            printJson(generator -> writeJson(generator, cohort));
        } else if (csvFile == null) {
            out().print(StudyCsv.of(cohort));
        }
    }

    private static void writeJson(JsonGenerator json, Cohort cohort) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("cases");
        for (StudyCase one : cohort.cases()) {
            json.writeStartObject();
            json.writeStringField("case", one.id());
            json.writeNumberField("beta", one.model().beta());
            json.writeNumberField("gamma", one.model().gamma());
            json.writeNumberField("lambda", one.model().lambda());
            json.writeNumberField("baseThbG", one.model().baseThbG());
            json.writeNumberField("bloodVolumeMl", one.bloodVolumeMl());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
