package org.veraplan.patient;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a patient file holds. Counts and draws are in date order.
 *
 * @param extras unknown fields by the name of their section in the file; the top level's name is empty
 */
public record PatientRecord(
        Person person,
        @Nullable StatedModel stated,
        List<BloodCount> bloodCounts,
        List<Phlebotomy> phlebotomies,
        List<DrugCourse> cytoreduction,
        FitSettings fit,
        Limits limits,
        PlanSettings plan,
        String notes,
        List<HandedOutPlan> handedOut,
        Map<String, Extras> extras) {
    public static final PatientRecord EMPTY = new PatientRecord(
            Person.UNKNOWN,
            null,
            List.of(),
            List.of(),
            List.of(),
            FitSettings.DEFAULT,
            Limits.DEFAULT,
            PlanSettings.DEFAULT,
            "",
            List.of(),
            Map.of());

    public PatientRecord {
        bloodCounts = bloodCounts.stream()
                .sorted(Comparator.comparing(BloodCount::date))
                .toList();
        phlebotomies = Phlebotomy.inDateOrder(phlebotomies);
        cytoreduction = List.copyOf(cytoreduction);
        handedOut = List.copyOf(handedOut);
        extras = Map.copyOf(extras);
    }

    public List<BloodCount> usableCounts() {
        return bloodCounts.stream().filter(BloodCount::usable).toList();
    }

    public PatientRecord withPerson(Person value) {
        return new PatientRecord(
                value, stated, bloodCounts, phlebotomies, cytoreduction, fit, limits, plan, notes, handedOut, extras);
    }

    public PatientRecord withStated(@Nullable StatedModel value) {
        return new PatientRecord(
                person, value, bloodCounts, phlebotomies, cytoreduction, fit, limits, plan, notes, handedOut, extras);
    }

    public PatientRecord withBloodCounts(List<BloodCount> value) {
        return new PatientRecord(
                person, stated, value, phlebotomies, cytoreduction, fit, limits, plan, notes, handedOut, extras);
    }

    public PatientRecord withPhlebotomies(List<Phlebotomy> value) {
        return new PatientRecord(
                person, stated, bloodCounts, value, cytoreduction, fit, limits, plan, notes, handedOut, extras);
    }

    public PatientRecord withCytoreduction(List<DrugCourse> value) {
        return new PatientRecord(
                person, stated, bloodCounts, phlebotomies, value, fit, limits, plan, notes, handedOut, extras);
    }

    public PatientRecord withFit(FitSettings value) {
        return new PatientRecord(
                person,
                stated,
                bloodCounts,
                phlebotomies,
                cytoreduction,
                value,
                limits,
                plan,
                notes,
                handedOut,
                extras);
    }

    public PatientRecord withLimits(Limits value) {
        return new PatientRecord(
                person, stated, bloodCounts, phlebotomies, cytoreduction, fit, value, plan, notes, handedOut, extras);
    }

    public PatientRecord withPlan(PlanSettings value) {
        return new PatientRecord(
                person, stated, bloodCounts, phlebotomies, cytoreduction, fit, limits, value, notes, handedOut, extras);
    }

    public PatientRecord withNotes(String value) {
        return new PatientRecord(
                person, stated, bloodCounts, phlebotomies, cytoreduction, fit, limits, plan, value, handedOut, extras);
    }

    public PatientRecord withHandedOut(List<HandedOutPlan> value) {
        return new PatientRecord(
                person, stated, bloodCounts, phlebotomies, cytoreduction, fit, limits, plan, notes, value, extras);
    }
}
