package org.veraplan.patient;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LabUnitTest {
    @ParameterizedTest
    @CsvSource({"HCT_FRACTION,0.344,34.4", "HB_G_L,176,17.6", "HB_MMOL_L,9.309,15", "MCH_FMOL,2,32.22"})
    void convertsBothWaysWithoutStrayDigits(LabUnit unit, double reported, double recorded) {
        assertThat(unit.toRecord(reported)).isEqualTo(recorded);
        assertThat(unit.fromRecord(recorded)).isEqualTo(reported);
    }

    @ParameterizedTest
    @EnumSource(names = {"HCT", "HB", "RBC", "MCH"})
    void listsTheRecordsOwnUnitFirst(Measure measure) {
        assertThat(LabUnit.of(measure).get(0).symbol()).isEqualTo(measure.unit());
    }
}
