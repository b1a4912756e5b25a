package org.veraplan.study.trial;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.veraplan.model.Integrator;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.model.Steps;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.BloodScale;
import org.veraplan.patient.Limits;
import org.veraplan.patient.PatientRecord;
import org.veraplan.patient.Person;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.study.StudyCase;

/** A simulated patient who lives from noon to noon, and the record that a clinic would keep. Not thread-safe. */
final class VirtualPatient {
    static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);
    private static final double NOISE = 0.03;

    private final Traits traits;
    private final RandomGenerator noise;
    private final double[] state;
    private final List<BloodCount> counts = new ArrayList<>();
    private final List<Phlebotomy> draws = new ArrayList<>();
    private int day;
    private int stepsAbove;

    /**
     * The truth about a patient.
     *
     * @param lambdaOnDay replaces the model's λ
     * @param healthyHctPercent the Hct at tHb B
     * @param statedVolumeMl what the record says, right or wrong
     * @param hbOnly the lab reports Hb, and otherwise Hct alone
     */
    record Traits(
            StudyCase patient,
            IntToDoubleFunction lambdaOnDay,
            double healthyHctPercent,
            double statedVolumeMl,
            boolean hbOnly) {
        static Traits steady(StudyCase patient, double healthyHctPercent) {
            return new Traits(
                    patient, day -> patient.model().lambda(), healthyHctPercent, patient.bloodVolumeMl(), false);
        }

        Traits withLambdaOnDay(IntToDoubleFunction value) {
            return new Traits(patient, value, healthyHctPercent, statedVolumeMl, hbOnly);
        }

        Traits withStatedVolumeMl(double value) {
            return new Traits(patient, lambdaOnDay, healthyHctPercent, value, hbOnly);
        }

        Traits withHbOnly() {
            return new Traits(patient, lambdaOnDay, healthyHctPercent, statedVolumeMl, true);
        }
    }

    /** Starts at the healthy tHb. */
    VirtualPatient(Traits traits, RandomGenerator noise) {
        this.traits = traits;
        this.noise = noise;
        state = State.balancedAt(traits.patient().model().baseThbG()).toArray();
    }

    int day() {
        return day;
    }

    LocalDate today() {
        return FIRST_DAY.plusDays(day);
    }

    double trueHctPercent() {
        return traits.healthyHctPercent() * state[2] / traits.patient().model().baseThbG();
    }

    /** Over Hct 45 % so far, judged as the checker does: at each step's end, before its draw. */
    double daysAbove() {
        return stepsAbove / (double) Steps.PER_DAY;
    }

    void liveUntil(int target) {
        Model model = traits.patient().model();
        for (; day < target; day++) {
            Integrator integrator = new Integrator(
                    new Model(model.beta(), model.gamma(), traits.lambdaOnDay().applyAsDouble(day), model.baseThbG()));
            for (int step = 0; step < Steps.PER_DAY; step++) {
                integrator.step(state);
                stepsAbove += trueHctPercent() > Limits.DEFAULT_TARGET_HCT_PERCENT ? 1 : 0;
            }
        }
    }

    /** Records a count, and returns it as Hct. */
    double count() {
        double hct = trueHctPercent() * (1 + NOISE * noise.nextGaussian());
        counts.add(
                traits.hbOnly()
                        ? BloodCount.of(today(), null, scale().hbGdl(scale().thbAtHct(hct)))
                        : BloodCount.of(today(), hct, null));
        return hct;
    }

    void draw(double volumeMl) {
        state[2] *= Model.keptByDraw(volumeMl, traits.patient().bloodVolumeMl());
        draws.add(new Phlebotomy(today(), volumeMl));
    }

    /** Ordinary care: a count every two to four weeks, and a draw whenever it is over Hct 45 %. */
    void attend(int untilDay, int maxVisits, RandomGenerator diary) {
        for (int next = day; next <= untilDay && counts.size() < maxVisits; next += diary.nextInt(14, 29)) {
            liveUntil(next);
            if (count() > Limits.DEFAULT_TARGET_HCT_PERCENT) {
                draw(Phlebotomy.USUAL_VOLUME_ML);
            }
        }
    }

    /** The scale on which the product sees this patient. */
    BloodScale scale() {
        return BloodScale.of(traits.statedVolumeMl(), List.of());
    }

    PatientRecord record() {
        return PatientRecord.EMPTY
                .withPerson(Person.UNKNOWN.withStatedBloodVolumeMl(traits.statedVolumeMl()))
                .withBloodCounts(counts)
                .withPhlebotomies(draws);
    }
}
