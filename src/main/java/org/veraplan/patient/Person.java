package org.veraplan.patient;

import java.time.LocalDate;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Who the patient is. The id and the name may be empty. */
public record Person(
        String id,
        String name,
        @Nullable LocalDate birthDate,
        @Nullable Sex sex,
        @Nullable Double heightCm,
        @Nullable Double weightKg,
        @Nullable Double statedBloodVolumeMl) {
    public static final Person UNKNOWN = new Person("", "", null, null, null, null, null);

    /** The stated blood volume, else the estimate. */
    public OptionalDouble bloodVolumeMl() {
        return statedBloodVolumeMl != null ? OptionalDouble.of(statedBloodVolumeMl) : estimatedBloodVolumeMl();
    }

    /** By the formula of Nadler et al. 1962. */
    public OptionalDouble estimatedBloodVolumeMl() {
        if (sex == null || heightCm == null || weightKg == null) {
            return OptionalDouble.empty();
        }
        double cubicHeightM = Math.pow(heightCm / 100, 3);
        double litres = switch (sex) {
            case MALE -> 0.3669 * cubicHeightM + 0.03219 * weightKg + 0.6041;
            case FEMALE -> 0.3561 * cubicHeightM + 0.03308 * weightKg + 0.1833;
        };
        return OptionalDouble.of(1000 * litres);
    }

    public Person withId(String value) {
        return new Person(value, name, birthDate, sex, heightCm, weightKg, statedBloodVolumeMl);
    }

    public Person withName(String value) {
        return new Person(id, value, birthDate, sex, heightCm, weightKg, statedBloodVolumeMl);
    }

    public Person withBirthDate(@Nullable LocalDate value) {
        return new Person(id, name, value, sex, heightCm, weightKg, statedBloodVolumeMl);
    }

    public Person withSex(@Nullable Sex value) {
        return new Person(id, name, birthDate, value, heightCm, weightKg, statedBloodVolumeMl);
    }

    public Person withHeightCm(@Nullable Double value) {
        return new Person(id, name, birthDate, sex, value, weightKg, statedBloodVolumeMl);
    }

    public Person withWeightKg(@Nullable Double value) {
        return new Person(id, name, birthDate, sex, heightCm, value, statedBloodVolumeMl);
    }

    public Person withStatedBloodVolumeMl(@Nullable Double value) {
        return new Person(id, name, birthDate, sex, heightCm, weightKg, value);
    }
}
