package org.veraplan.io.patient;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.veraplan.io.json.JsonFields;
import org.veraplan.io.json.JsonValue;
import org.veraplan.patient.AvoidedDays;
import org.veraplan.patient.BlockedDays;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.DateRange;
import org.veraplan.patient.DrugCourse;
import org.veraplan.patient.Measure;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.text.Message;

/** Reads the entries of a patient file's lists. */
public final class EntryReader {
    private static final List<String> COUNT_KEYS =
            List.of("date", "hctPercent", "hbGdl", "rbcTpl", "mchPg", "thbG", "excluded", "preliminary");
    private static final List<String> DRAW_KEYS = List.of("date", "volumeMl");
    private static final List<String> RANGE_KEYS = List.of("from", "to", "label");
    private static final List<String> AVOID_KEYS = List.of("from", "to", "cost", "label");
    private static final double USUAL_AVOID_COST = 1;

    private final Remarks remarks;

    EntryReader(Remarks remarks) {
        this.remarks = remarks;
    }

    /** For other files that hold blocked days in the same shape. */
    public static BlockedDays blockedDays(JsonValue object) {
        return new EntryReader(new Remarks()).block(object);
    }

    BloodCount count(JsonValue object) {
        JsonFields fields = new JsonFields(object, COUNT_KEYS, remarks::unknown);
        BloodCount count = new BloodCount(
                fields.get("date").date(),
                fields.number("hctPercent", Measure.HCT),
                fields.number("hbGdl", Measure.HB),
                fields.number("rbcTpl", Measure.RBC),
                fields.number("mchPg", Measure.MCH),
                fields.number("thbG", Measure.THB),
                fields.flag("excluded"),
                fields.flag("preliminary"),
                fields.extras());
        if (Stream.of(count.hctPercent(), count.hbGdl(), count.rbcTpl(), count.mchPg(), count.thbG())
                .allMatch(Objects::isNull)) {
            throw object.fault("files.patient.emptyCount");
        }
        return count;
    }

    List<Phlebotomy> draws(JsonValue list) {
        Set<LocalDate> dates = new HashSet<>();
        return list.list(object -> {
            Phlebotomy draw = draw(object);
            if (!dates.add(draw.date())) {
                remarks.add(object, Message.of("files.patient.secondDraw", draw.date()));
            }
            return draw;
        });
    }

    private Phlebotomy draw(JsonValue object) {
        JsonFields fields = new JsonFields(object, DRAW_KEYS, remarks::unknown);
        Double volumeMl = fields.number("volumeMl", Measure.DRAW_VOLUME);
        if (volumeMl == null) {
            volumeMl = Phlebotomy.USUAL_VOLUME_ML;
            remarks.add(object, Message.of("files.patient.volumeAssumed", volumeMl));
        }
        return new Phlebotomy(fields.get("date").date(), volumeMl, fields.extras());
    }

    BlockedDays block(JsonValue object) {
        JsonFields fields = new JsonFields(object, RANGE_KEYS, remarks::unknown);
        return new BlockedDays(range(object, fields), fields.text("label"), fields.extras());
    }

    AvoidedDays avoided(JsonValue object) {
        JsonFields fields = new JsonFields(object, AVOID_KEYS, remarks::unknown);
        double cost = Objects.requireNonNullElse(fields.number("cost", Measure.AVOID_COST), USUAL_AVOID_COST);
        return new AvoidedDays(range(object, fields), cost, fields.text("label"), fields.extras());
    }

    DrugCourse course(JsonValue object) {
        JsonFields fields = new JsonFields(object, RANGE_KEYS, remarks::unknown);
        LocalDate from = fields.get("from").date();
        LocalDate to = fields.date("to");
        String label = fields.text("label");
        return object.check(() -> new DrugCourse(from, to, label, fields.extras()));
    }

    private static DateRange range(JsonValue object, JsonFields fields) {
        LocalDate from = fields.get("from").date();
        LocalDate to = fields.get("to").date();
        return object.check(() -> new DateRange(from, to));
    }
}
