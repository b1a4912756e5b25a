package org.veraplan.ui.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.veraplan.patient.BloodCount;
import org.veraplan.patient.DrugCourse;
import org.veraplan.patient.Measure;
import org.veraplan.patient.PatientRecord;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;
import org.veraplan.ui.common.Fields;
import org.veraplan.ui.common.ValueField;
import org.veraplan.ui.document.Document;

/** The edits of a patient's history, each one undo step. A refused edit throws {@link InputException}. */
final class HistoryController {
    private final Document document;

    /** What happened on one day: a count, a draw, or both. */
    record Visit(@Nullable BloodCount count, @Nullable Phlebotomy draw) {}

    HistoryController(Document document) {
        this.document = document;
    }

    Document document() {
        return document;
    }

    /** For dates of things that have happened. */
    ValueField<LocalDate> pastDateField() {
        return new ValueField<LocalDate>(
                        text -> {
                            LocalDate date = Fields.parseDate(text);
                            if (date.isAfter(document.today())) {
                                throw InputException.of("history.future");
                            }
                            return date;
                        },
                        Fields::printDate)
                .required();
    }

    /** What to ask before the visit is added. */
    List<Message> queries(Visit visit) {
        List<Message> queries = new ArrayList<>();
        BloodCount count = visit.count();
        Phlebotomy draw = visit.draw();
        if (count == null && draw == null) {
            throw InputException.of("history.nothing");
        }
        if (count != null) {
            queries.addAll(Counts.queries(Counts.requireComplete(count)));
            if (document.record().bloodCounts().stream()
                    .anyMatch(old -> old.date().equals(count.date()))) {
                queries.add(Message.of("history.replacesCount", count.date()));
            }
        }
        if (draw != null) {
            Measure.DRAW_VOLUME.query(draw.volumeMl()).ifPresent(queries::add);
            if (document.record().phlebotomies().stream()
                    .anyMatch(old -> old.date().equals(draw.date()))) {
                queries.add(Message.of("history.replacesDraw", draw.date()));
            }
        }
        return queries;
    }

    void add(Visit visit) {
        BloodCount count = visit.count();
        Phlebotomy draw = visit.draw();
        document.edit(Message.of("history.edit.visit"), record -> {
            PatientRecord counted = count == null
                    ? record
                    : record.withBloodCounts(onePerDate(record.bloodCounts(), count, BloodCount::date));
            return draw == null
                    ? counted
                    : counted.withPhlebotomies(onePerDate(record.phlebotomies(), draw, Phlebotomy::date));
        });
    }

    void addCourse(DrugCourse course) {
        document.edit(
                Message.of("history.edit.drug"),
                record -> record.withCytoreduction(Stream.concat(record.cytoreduction().stream(), Stream.of(course))
                        .sorted(Comparator.comparing(DrugCourse::from))
                        .toList()));
    }

    /** Null deletes it. */
    void replaceCount(BloodCount old, @Nullable BloodCount changed) {
        if (changed != null && Counts.isEmpty(changed)) {
            throw InputException.of("history.lastValue");
        }
        document.edit(
                Message.of("history.edit.count"),
                record -> record.withBloodCounts(replaced(record.bloodCounts(), old, changed)));
    }

    void replaceDraw(Phlebotomy old, @Nullable Phlebotomy changed) {
        if (changed != null
                && !changed.date().equals(old.date())
                && document.record().phlebotomies().stream()
                        .anyMatch(other -> other.date().equals(changed.date()))) {
            throw InputException.of("history.drawExists", changed.date());
        }
        document.edit(
                Message.of("history.edit.draw"),
                record -> record.withPhlebotomies(replaced(record.phlebotomies(), old, changed)));
    }

    void replaceCourse(DrugCourse old, @Nullable DrugCourse changed) {
        document.edit(
                Message.of("history.edit.drug"),
                record -> record.withCytoreduction(replaced(record.cytoreduction(), old, changed)));
    }

    private static <T> List<T> onePerDate(List<T> entries, T added, Function<T, LocalDate> date) {
        return Stream.concat(
                        entries.stream().filter(old -> !date.apply(old).equals(date.apply(added))), Stream.of(added))
                .toList();
    }

    private static <T> List<T> replaced(List<T> entries, T old, @Nullable T changed) {
        List<T> result = new ArrayList<>(entries);
        int index = result.indexOf(old);
        if (index >= 0 && changed == null) {
            result.remove(index);
        } else if (index >= 0) {
            result.set(index, changed);
        }
        return result;
    }
}
