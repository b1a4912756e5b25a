package org.veraplan.study.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.veraplan.patient.Limits;
import org.veraplan.patient.PatientRecord;
import org.veraplan.planning.Planner;
import org.veraplan.schedule.Problem;
import org.veraplan.study.StudyCase;
import org.veraplan.task.Progress;

/** Treats simulated patients for two years in each arm, and scores the second. */
public record Trial(List<StudyCase> patients, double riskPercent, long seed) {
    private static final int YEAR = 365;
    /** So that Hct 45 % is the paper's upper limit. */
    private static final double HEALTHY_HCT_PERCENT = Limits.DEFAULT_TARGET_HCT_PERCENT / Problem.UPPER_SHARE;

    /** Means per patient-year. */
    public record Result(String name, double daysAbove, double draws, double visits) {}

    /** The product's arm first, then the fixed rules. */
    public List<Result> run(Progress progress) {
        List<Result> results = new ArrayList<>();
        results.add(run("veraplan", () -> new Arm.Product(new Planner(), riskPercent), progress));
        for (int weeks : new int[] {2, 3, 4}) {
            for (int threshold : new int[] {45, 43, 41}) {
                Arm.Rule rule = new Arm.Rule(weeks, threshold);
                results.add(run(rule.name(), () -> rule, progress.part(1, 1)));
            }
        }
        return results;
    }

    private Result run(String name, Supplier<Arm> arm, Progress progress) {
        List<Result> each = Population.simulate(
                patients.size(),
                seed,
                (index, random) -> treat(name, patients.get(index), arm.get(), random),
                progress);
        return new Result(name, mean(each, Result::daysAbove), mean(each, Result::draws), mean(each, Result::visits));
    }

    private static Result treat(String name, StudyCase one, Arm arm, SplittableRandom random) {
        VirtualPatient patient = new VirtualPatient(VirtualPatient.Traits.steady(one, HEALTHY_HCT_PERCENT), random);
        int next = treatUntil(patient, arm, 0, YEAR);
        double daysAbove = patient.daysAbove();
        PatientRecord firstYear = patient.record();
        treatUntil(patient, arm, next, 2 * YEAR);
        PatientRecord both = patient.record();
        return new Result(
                name,
                patient.daysAbove() - daysAbove,
                both.phlebotomies().size() - firstYear.phlebotomies().size(),
                both.bloodCounts().size() - firstYear.bloodCounts().size());
    }

    /** Returns the day of the first visit that is left. */
    private static int treatUntil(VirtualPatient patient, Arm arm, int firstVisit, int end) {
        int next = firstVisit;
        while (next < end) {
            patient.liveUntil(next);
            next += arm.visit(patient);
        }
        patient.liveUntil(end);
        return next;
    }

    private static double mean(List<Result> results, ToDoubleFunction<Result> figure) {
        return results.stream().mapToDouble(figure).average().orElseThrow();
    }
}
