package org.veraplan.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.veraplan.patient.Limits;
import org.veraplan.patient.Measure;
import org.veraplan.study.Cohort;
import org.veraplan.study.StudyCase;
import org.veraplan.study.trial.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "trial",
        sortOptions = false,
        description = "Treats the paper's simulated cohort for two years, by Veraplan and by fixed rules.")
final class TrialCommand extends SimulationCommand {
    @Option(
            names = "--cases",
            split = ",",
            paramLabel = "CASE",
            description = "Only these; 07-3 is subject 07 with its third lambda.")
    List<String> cases = List.of();

    @Option(names = "--risk", paramLabel = "PERCENT", description = "The accepted risk (default: 20).")
    double riskPercent = Limits.DEFAULT.riskPercent();

    @Override
    public void run() {
        Cohort cohort = Cohort.paper();
        List<StudyCase> patients = cases.isEmpty()
                ? cohort.cases()
                : cases.stream().map(cohort::get).toList();
        List<Trial.Result> arms = new Trial(patients, Measure.RISK.require(riskPercent), seed).run(progress());
        if (json) {
            printJson(generator -> write(generator, patients.size(), arms));
            return;
        }
        row("Means over the second year. Patients: %d. Accepted risk: %.0f %%.%n", patients.size(), riskPercent);
        row("%-12s %19s %7s %7s", "Arm", "Days over Hct 45 %", "Draws", "Visits");
        for (Trial.Result arm : arms) {
            row("%-12s %19.1f %7.1f %7.1f", arm.name(), arm.daysAbove(), arm.draws(), arm.visits());
        }
        row("%nrule-3w-43 is a visit every 3 weeks, with a draw when the count is over Hct 43 %%.%n%s", caveat());
    }

    private static void write(JsonGenerator json, int patients, List<Trial.Result> arms) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("arms");
        for (Trial.Result arm : arms) {
            json.writeStartObject();
            json.writeStringField("name", arm.name());
            json.writeNumberField("daysAbove", arm.daysAbove());
            json.writeNumberField("draws", arm.draws());
            json.writeNumberField("visits", arm.visits());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("patients", patients);
        json.writeStringField("note", caveat());
        json.writeEndObject();
    }
}
