package org.veraplan.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.veraplan.estimate.Mosum;
import org.veraplan.study.trial.Calibration;
import org.veraplan.study.trial.ChangePointRates;
import org.veraplan.study.trial.Scenario;
import org.veraplan.task.Progress;
import org.veraplan.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        sortOptions = false,
        description = "Checks the forecast's band and the change-point test on simulated patients.")
final class ValidateCommand extends SimulationCommand {
    private static final int MAX_PATIENTS = 100_000;
    private static final String CHANGE_POINTS = "change-points";

    @Option(names = "--patients", paramLabel = "N", description = "For each check (default: ${DEFAULT-VALUE}).")
    int patients = 200;

    @Option(
            names = "--checks",
            split = ",",
            paramLabel = "CHECK",
            description = "Of cohort, slow, hb-only, one-count, four-counts, three-years, volume-off, drifting-lambda,"
                    + " mistyped-count, change-points (default: all).")
    List<String> checks = List.of();

    @Override
    public void run() {
        if (patients < 1 || patients > MAX_PATIENTS) {
            throw InputException.of("estimate.validate.patients", MAX_PATIENTS, patients)
                    .at("--patients");
        }
        List<String> known = Stream.concat(Arrays.stream(Scenario.values()).map(Scenario::id), Stream.of(CHANGE_POINTS))
                .toList();
        List<String> chosen =
                checks.isEmpty() ? known : checks.stream().distinct().toList();
        for (String check : chosen) {
            if (!known.contains(check)) {
                throw InputException.of("estimate.validate.unknown", check, known)
                        .at("--checks");
            }
        }
        Progress progress = progress();
        List<Calibration> calibrations = new ArrayList<>();
        List<ChangePointRates> rates = new ArrayList<>();
        for (int i = 0; i < chosen.size(); i++) {
            Progress part = progress.part(i / (double) chosen.size(), (i + 1.0) / chosen.size());
            if (chosen.get(i).equals(CHANGE_POINTS)) {
                rates.addAll(ChangePointRates.of(patients, seed, part));
            } else {
                calibrations.add(Calibration.of(Scenario.parse(chosen.get(i)), patients, seed, part));
            }
        }
        if (json) {
            printJson(generator -> write(generator, calibrations, rates));
        } else {
            print(calibrations, rates);
        }
    }

    private void print(List<Calibration> calibrations, List<ChangePointRates> rates) {
        if (!calibrations.isEmpty()) {
            row("The forecast three weeks ahead, in %%. Patients in each row: %d.", patients);
            row("%-16s %13s %13s %11s %15s", "Records", "In 90 % band", "Median error", "Half-width", "Plan vs median");
            for (Calibration one : calibrations) {
                row(
                        "%-16s %13.1f %13.2f %11.2f %15.2f",
                        one.scenario().id(),
                        one.coverage(),
                        one.medianError(),
                        one.medianHalfWidth(),
                        one.medianPlanGap());
            }
            out().println();
        }
        if (!rates.isEmpty()) {
            row("Change points in two years, in %% of %d patients.", patients);
            row("%3s %6s %13s %18s %18s", "G", "alpha", "False alarms", "lambda +0.1 found", "lambda +0.2 found");
            for (ChangePointRates one : rates) {
                row(
                        "%3d %6.2f %13.1f %18.1f %18.1f%s",
                        one.test().bandwidth(),
                        one.test().level(),
                        one.falseAlarms(),
                        one.smallJumpsFound(),
                        one.largeJumpsFound(),
                        one.test().equals(Mosum.CHOSEN) ? "  in use" : "");
            }
            out().println();
        }
        out().println(caveat());
    }

    private void write(JsonGenerator json, List<Calibration> calibrations, List<ChangePointRates> rates)
            throws IOException {
        json.writeStartObject();
        json.writeNumberField("patients", patients);
        json.writeArrayFieldStart("calibration");
        for (Calibration one : calibrations) {
            json.writeStartObject();
            json.writeStringField("name", one.scenario().id());
            json.writeNumberField("coveragePercent", one.coverage());
            json.writeNumberField("medianErrorPercent", one.medianError());
            json.writeNumberField("medianHalfWidthPercent", one.medianHalfWidth());
            json.writeNumberField("medianPlanGapPercent", one.medianPlanGap());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("changePoints");
        for (ChangePointRates one : rates) {
            json.writeStartObject();
            json.writeNumberField("bandwidth", one.test().bandwidth());
            json.writeNumberField("alpha", one.test().level());
            json.writeBooleanField("inUse", one.test().equals(Mosum.CHOSEN));
            json.writeNumberField("falseAlarmPercent", one.falseAlarms());
            json.writeNumberField("smallJumpFoundPercent", one.smallJumpsFound());
            json.writeNumberField("largeJumpFoundPercent", one.largeJumpsFound());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("note", caveat());
        json.writeEndObject();
    }
}
