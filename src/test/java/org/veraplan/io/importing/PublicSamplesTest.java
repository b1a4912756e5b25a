package org.veraplan.io.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.veraplan.SharedFiles;
import org.veraplan.io.lab.Choices;
import org.veraplan.io.lab.Question;
import org.veraplan.patient.PatientRecord;
import org.veraplan.task.Progress;

class PublicSamplesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fhir/spec-cbc-Bundle-101.json             |          | 2011-03-04 55 17.6 5.9 36            |
            fhir/spec-ghp-Bundle.json                 |          | 2015-08-16 55 17.6 5.9 36            |
            fhir/spec-hb-Observation-f005.json        |          | 2013-04-05 - 7.2 - -                 |
            fhir/mii-bundle-pat-1.json                |          | 2024-02-15 45 - 5 -                  | 45 g/dL
            fhir/synthea-Nathanial472.json            |          | 2010-06-29 40.734 12.723 5.442 32.525;2016-07-05 38.228 17.039 4.556 30.467 | disagree
            hl7/nist-lri-cbc.hl7                      |          | 2011-01-03 41 - 4.41 29              | 12.5 g/mL
            hl7/LAB-ORU-1-preliminary.hl7             |          | 2014-10-06 40.1 - 4.06 - preliminary | pending
            hl7/LAB-ORU-2-final.hl7                   |          | 2014-10-06 39.7 - 4.08 -             | 13.4 g/l-1
            hl7/uk-fbc-no-units.extracted.hl7         |          | 2009-11-11 34.4 11.8 4 29.5          | inferred
            tables/long-sample-labs.csv               |          | asks PATIENT                         |
            tables/long-sample-labs.csv               | 1002     | 2025-01-03 - 16.2 - -                |
            tables/long-synthea-observations.head.csv |          | asks PATIENT                         |
            tables/long-synthea-observations.head.csv | 515991e2 | 2015-07-06 42.2 13.9 4 31.6;2021-07-12 42.2 15.7 4.3 30.4 |
            tables/nile.csv                           |          | nothing                              |
            """)
    void givesTheRightAnswer(String file, String patient, String answer, String warning) {
        Preview preview = preview(file, PatientRecord.EMPTY, Imports.NO_CHOICES.with(Question.Topic.PATIENT, patient));

        assertThat(String.join(";", Imports.lines(preview))).isEqualTo(answer);
        if (warning != null) {
            assertThat(Imports.warnings(preview)).anyMatch(text -> text.contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource({"1-preliminary,2-final", "2-final,1-preliminary"})
    void theFinalResultWinsInEitherOrder(String first, String second) {
        PatientRecord record = PatientRecord.EMPTY;
        for (String name : List.of(first, second)) {
            record = preview("hl7/LAB-ORU-" + name + ".hl7", record, Imports.NO_CHOICES)
                    .merge(entry -> entry.effect().isProposed());
        }
        assertThat(record.bloodCounts()).map(Imports::line).containsExactly("2014-10-06 39.7 - 4.08 -");
    }

    private static Preview preview(String file, PatientRecord record, Choices choices) {
        return Importer.preview(
                Source.of(SharedFiles.get("samples/" + file)),
                record,
                choices,
                Scope.everything(),
                Progress.unwatched());
    }
}
