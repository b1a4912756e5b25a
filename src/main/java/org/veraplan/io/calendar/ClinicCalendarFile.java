package org.veraplan.io.calendar;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.veraplan.io.AppHome;
import org.veraplan.io.AtomicFile;
import org.veraplan.io.FileAccess;
import org.veraplan.io.json.FileFormat;
import org.veraplan.io.json.JsonFields;
import org.veraplan.io.json.JsonInput;
import org.veraplan.io.json.JsonOutput;
import org.veraplan.io.json.JsonValue;
import org.veraplan.io.patient.EntryReader;
import org.veraplan.io.patient.EntryWriter;
import org.veraplan.text.Decoding;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/** Keeps the clinic's calendar in a folder, usually {@link AppHome}'s. */
public final class ClinicCalendarFile {
    private static final FileFormat FORMAT = new FileFormat("veraplan-clinic", 1, Message.of("ics.clinicFile"));
    private static final List<String> KEYS = List.of("format", "version", "openWeekdays", "holidays", "closures");

    private final Path folder;
    private final Path file;

    public ClinicCalendarFile(Path folder) {
        this.folder = folder;
        this.file = folder.resolve("clinic-calendar.json");
    }

    /** Empty until one is saved. Throws {@link InputException} where the file is damaged. */
    public Optional<ClinicCalendar> read() {
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        String text = Decoding.decode(FileAccess.read(file, CalendarFile.MAX_MEGABYTES));
        try {
            JsonValue root = JsonInput.parse(text);
            FORMAT.require(root);
            JsonFields fields = new JsonFields(root, KEYS, unknown -> {});
            return Optional.of(new ClinicCalendar(
                    Set.copyOf(fields.get("openWeekdays").list(JsonValue::weekday)),
                    fields.find("holidays")
                            .map(code -> new HolidayRegion(code.text()))
                            .orElse(null),
                    fields.list("closures", EntryReader::blockedDays)));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    public void save(ClinicCalendar calendar) {
        AppHome.create(folder);
        String json = JsonOutput.pretty(calendar, ClinicCalendarFile::write);
        AtomicFile.writeKeepingPrevious(file, json.getBytes(StandardCharsets.UTF_8));
    }

    private static void write(JsonGenerator json, ClinicCalendar calendar) throws IOException {
        json.writeStartObject();
        FORMAT.write(json);
        JsonOutput.list(json, "openWeekdays", calendar.openWeekdays(), JsonOutput::weekday);
        if (calendar.holidays() != null) {
            json.writeStringField("holidays", calendar.holidays().code());
        }
        JsonOutput.list(json, "closures", calendar.closures(), EntryWriter::block);
        json.writeEndObject();
    }
}
