package org.veraplan.io.patient;

import static org.veraplan.io.json.JsonOutput.endObject;
import static org.veraplan.io.json.JsonOutput.field;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.veraplan.patient.AvoidedDays;
import org.veraplan.patient.BlockedDays;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.DrugCourse;
import org.veraplan.patient.Phlebotomy;

/** Writes the entries of a patient file's lists, each as one object. Fits {@link JsonOutput#list}. */
public final class EntryWriter {
    private EntryWriter() {}

    public static void count(JsonGenerator json, BloodCount count) throws IOException {
        json.writeStartObject();
        field(json, "date", count.date());
        field(json, "hctPercent", count.hctPercent());
        field(json, "hbGdl", count.hbGdl());
        field(json, "rbcTpl", count.rbcTpl());
        field(json, "mchPg", count.mchPg());
        field(json, "thbG", count.thbG());
        if (count.excluded()) {
            json.writeBooleanField("excluded", true);
        }
        if (count.preliminary()) {
            json.writeBooleanField("preliminary", true);
        }
        endObject(json, count.extras());
    }

    public static void draw(JsonGenerator json, Phlebotomy draw) throws IOException {
        json.writeStartObject();
        field(json, "date", draw.date());
        field(json, "volumeMl", draw.volumeMl());
        endObject(json, draw.extras());
    }

    public static void block(JsonGenerator json, BlockedDays block) throws IOException {
        startRange(json, block.range().from(), block.range().to(), block.label());
        endObject(json, block.extras());
    }

    static void avoided(JsonGenerator json, AvoidedDays days) throws IOException {
        startRange(json, days.range().from(), days.range().to(), days.label());
        field(json, "cost", days.cost());
        endObject(json, days.extras());
    }

    static void course(JsonGenerator json, DrugCourse course) throws IOException {
        startRange(json, course.from(), course.to(), course.label());
        endObject(json, course.extras());
    }

    private static void startRange(JsonGenerator json, LocalDate from, @Nullable LocalDate to, String label)
            throws IOException {
        json.writeStartObject();
        field(json, "from", from);
        field(json, "to", to);
        field(json, "label", label);
    }
}
