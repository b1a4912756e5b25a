package org.veraplan.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.veraplan.io.lab.Question;
import org.veraplan.patient.PatientRecord;
import org.veraplan.patient.Person;
import org.veraplan.patient.Sex;
import org.veraplan.text.InputException;

class WorkbookTest {
    private static final Xlsx.Raw JANUARY = Xlsx.date(LocalDate.of(2024, 1, 5));
    private static final Xlsx.Raw FEBRUARY = Xlsx.date(LocalDate.of(2024, 2, 2));
    private static final List<String> HEADER = List.of("Date", "Hct (%)");

    @Test
    void readsCellsAsTheSpreadsheetShowsThem() {
        Preview preview = Imports.preview(new Xlsx()
                .sheet(
                        "Labor",
                        List.of("Datum", "Uhrzeit", "Hkt (%)", "Hb (g/dl)"),
                        List.of(JANUARY, Xlsx.styled(0.6, Xlsx.TIME), 43),
                        List.of(
                                JANUARY,
                                Xlsx.styled(0.35, Xlsx.TIME),
                                Xlsx.styled(Math.nextUp(0.461), Xlsx.PERCENT),
                                new Xlsx.Raw("><f>151/10</f><v>15.1</v>")),
                        List.of(
                                Xlsx.styled(45324.999, Xlsx.GERMAN_DATE_TIME),
                                "",
                                Xlsx.styled(44, Xlsx.LITERAL_PERCENT),
                                "14,5"),
                        List.of(
                                new Xlsx.Raw(" s=\"1\"><f>A4+28</f><v>45352</v>"),
                                "",
                                new Xlsx.Raw(" t=\"str\"><f>X1</f><v>45 H</v>"),
                                new Xlsx.Raw(" t=\"e\"><f>1/0</f><v>#DIV/0!</v>")),
                        List.of(45387, "", 47, new Xlsx.Raw("><f>C6/3</f>")),
                        List.of("03.05.2024", "", 48, Xlsx.styled(45306, Xlsx.DATE)))
                .bytes());

        assertThat(Imports.lines(preview))
                .containsExactly(
                        "2024-01-05 46.1 15.1 - -",
                        "2024-02-02 44 14.5 - -",
                        "2024-03-01 45 - - -",
                        "2024-04-05 47 - - -",
                        "2024-05-03 48 - - -");
        assertThat(String.join("\n", Imports.warnings(preview)))
                .contains("#DIV/0!", "sheet “Labor”, row 6", "“2024-01-15”");
    }

    @Test
    void countsDaysFrom1904WhereTheWorkbookSaysSo() {
        byte[] book = new Xlsx()
                .from1904()
                .sheet("A", HEADER, List.of(Xlsx.styled(43834, Xlsx.DATE), 46))
                .bytes();
        assertThat(Imports.lines(Imports.preview(book))).containsExactly("2024-01-05 46 - - -");
    }

    @Test
    void joinsTheSheetsOfOneHistoryAndSkipsHiddenOnes() {
        Preview preview = Imports.preview(new Xlsx()
                .sheet(
                        "Stammdaten",
                        List.of("Name", "Erika Muster"),
                        List.of("Geschlecht", "w"),
                        List.of("Größe", "168 cm"),
                        List.of("Gewicht", 66))
                .sheet("Labor 2024", List.of("", JANUARY, FEBRUARY), List.of("Hkt %", 46, 44))
                .sheet("Aderlässe", List.of("Datum", "Menge"), List.of(JANUARY, 450))
                .sheet("Kopie", "hidden", List.of(HEADER, List.of(JANUARY, 60)))
                .bytes());

        assertThat(Imports.lines(preview))
                .containsExactly("2024-01-05 46 - - -", "2024-02-02 44 - - -", "2024-01-05 draw 450");
        assertThat(preview.merge(entry -> true).person())
                .isEqualTo(new Person("", "Erika Muster", null, Sex.FEMALE, 168.0, 66.0, null));
    }

    @ParameterizedTest
    @CsvSource({"Muster,Beispiel", "Patient 1,Patient 2", "2024,Beispiel"})
    void asksWhereSheetsMayBePatients(String first, String second) {
        byte[] book = new Xlsx()
                .sheet(first, HEADER, List.of(JANUARY, 46))
                .sheet(second, HEADER, List.of(FEBRUARY, 39))
                .bytes();

        assertThat(Imports.lines(Imports.preview(book))).containsExactly("asks SHEET");
        assertThat(Imports.lines(Imports.preview(
                        book, PatientRecord.EMPTY, Imports.NO_CHOICES.with(Question.Topic.SHEET, second))))
                .containsExactly("2024-02-02 39 - - -");
    }

    @Test
    void doesNotOpenWhatAnEntityPointsTo(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "46");
        byte[] book = new Xlsx()
                .sheet("A", HEADER, List.of(JANUARY, "&other;"))
                .editingFirstSheet(
                        xml -> "<!DOCTYPE worksheet [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>" + xml)
                .bytes();
        assertThatThrownBy(() -> Imports.preview(book))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }
}
