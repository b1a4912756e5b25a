package org.veraplan.io.lab.table;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.veraplan.io.lab.DrawText;
import org.veraplan.io.lab.LabDay;
import org.veraplan.io.lab.LabFile;
import org.veraplan.io.lab.Moment;
import org.veraplan.io.lab.Note;
import org.veraplan.io.lab.Reported;
import org.veraplan.io.lab.Result;
import org.veraplan.io.lab.Status;
import org.veraplan.io.lab.Subject;
import org.veraplan.io.lab.TestName;
import org.veraplan.io.lab.Unit;
import org.veraplan.io.lab.Words;
import org.veraplan.patient.Measure;
import org.veraplan.text.Message;

/** Takes the results out of a block's rows: one per named column, or the one that the row names. */
final class BlockReader {
    private static final Pattern SUMMARY =
            Pattern.compile("(grand)?totals?|sum(me)?|gesamt(summe)?|mean|average|avg|mittel(wert)?|durchschnitt|median"
                    + "|min(imum)?|max(imum)?|sd|stdev|count|anzahl|ziel.*|target.*|ref.*|norm.*");

    private final Block block;
    private final Layout layout;
    private final Vocabulary words;
    private final SheetDates dates;
    private final LabFile file;
    private final List<Result> results = new ArrayList<>();
    private final Set<Integer> usedDates = new TreeSet<>();
    private final Map<Integer, Boolean> groupedDates = new HashMap<>();
    private final Map<Integer, String> lastDates = new HashMap<>();
    private Subject subject = Subject.UNKNOWN;
    private boolean underOtherSpecimen;

    /** A line of text between rows of results. It may be another patient's name. */
    private @Nullable Row heading;

    BlockReader(Block block, Vocabulary words, SheetDates dates, LabFile file) {
        this.block = block;
        this.words = words;
        this.dates = dates;
        this.file = file;
        layout = new Layout(block, words, dates, file);
underOtherSpecimen = block.caption().fields().containsKey(Role.SPECIMEN);
        for (int column : Stream.concat(layout.allDates().stream(), layout.all(Role.BIRTH).stream())
                .toList()) {
            dates.takeHint(layout.column(column).label());
            block.rows().forEach(row -> dates.observe(row.cell(column), () -> block.place(row, column)));
        }
        block.caption().fields().values().stream()
                .filter(words::isDate)
                .forEach(text -> dates.observe(
                        text, () -> block.sheet().place(block.header().row().number())));
    }

    /** Adds every patient that it meets to the set. */
    List<Result> read(Set<Subject> patients) {
        RowSubjects subjects = new RowSubjects(block, layout, dates);
        Shifts shifts = new Shifts(block, layout, words, dates, file);
        patients.add(subjects.captioned());
        block.caption()
                .body()
                .forEach((measure, field) -> results.add(new Result(
                        subjects.captioned(),
                        measure,
                        Moment.UNDATED,
                        field.label(),
                        field.unit(),
                        Status.FINAL,
                        null,
                        block.sheet().place(1))));
        for (Row row : block.rows()) {
            file.throwIfCancelled();
            subject = subjects.of(row);
            String first = row.first();
            if (row.cells().stream().noneMatch(words::isData) && row.filled().length == 1 && !words.isTest(first)) {
                underOtherSpecimen = TestName.isOtherSpecimen(first);
                heading = results.isEmpty() || !layout.all(Role.TEST).isEmpty() || SheetNames.isNeutral(first)
                        ? null
                        : row;
            } else if (!isSummary(row, first) && shifts.keeps(row)) {
                if (row.cells().stream().anyMatch(words::isData)
                        && (layout.allDates().isEmpty()
                                || layout.allDates().stream().anyMatch(column -> dates.isDate(row.cell(column))))) {
                    patients.add(subject);
                    subjects.confirm(subject);
                }
                readRow(row);
            }
        }
        explainColumns();
        return results;
    }

    private boolean isSummary(Row row, String first) {
        return !first.isEmpty()
                && first.length() < Words.LONGEST
                && !Character.isDigit(first.charAt(0))
                && row.cells().stream().noneMatch(words::isDate)
                && SUMMARY.matcher(Words.compact(first)).matches();
    }

    private void readRow(Row row) {
        for (int column : layout.allDates()) {
            String before = row.cell(column).isEmpty() ? null : lastDates.put(column, row.cell(column));
            underOtherSpecimen &= before == null
                    || before.equals(row.cell(column))
                    || layout.all(Role.TEST).isEmpty()
                    || stillOtherSpecimen(row);
        }
        for (int column : layout.all(Role.MEASURE)) {
            Column header = layout.column(column);
            if (Reported.parse(row.cell(column)).kind() != Reported.Kind.BLANK) {
                add(
                        row,
                        column,
                        new TestName(Objects.requireNonNull(header.measure()), header.unit()),
                        row.cell(column));
            }
        }
        List<String> names = layout.all(Role.TEST).stream().map(row::cell).toList();
        boolean valued = !layout.all(Role.VALUE).isEmpty();
        Optional<TestName> test = valued || layout.all(Role.MEASURE).isEmpty()
                ? file.catalog().identify(names)
                : names.stream().flatMap(name -> TestName.of(name).stream()).findFirst();
        boolean draw =
                test.filter(name -> name.measure() == Measure.DRAW_VOLUME).isPresent();
        if (test.isPresent() && (valued || draw)) {
            readNamed(row, test.get());
        }
        for (int column : layout.all(Role.VOLUME)) {
            if ((draw || names.stream().allMatch(String::isEmpty))
                    && !row.cell(column).isEmpty()
                    && !saysNoDraw(row)) {
                add(
                        row,
                        column,
                        new TestName(Measure.DRAW_VOLUME, layout.column(column).unit()),
                        row.cell(column));
            }
        }
        readDrawsInWords(row);
    }

    /** A heading holds until the next one. A new date ends it too, unless the row has no blood unit. */
    private boolean stillOtherSpecimen(Row row) {
        return layout.all(Role.UNIT).stream()
                .map(row::cell)
                .noneMatch(unit -> LabDay.MEASURES.stream()
                        .anyMatch(measure -> Unit.of(measure, unit)
                                .filter(known -> known.factor() > 0.01)
                                .isPresent()));
    }

    private void readNamed(Row row, TestName test) {
        List<Integer> filled = layout.all(Role.VALUE).stream()
                .filter(column -> !row.cell(column).isEmpty())
                .toList();
        int column = filled.stream()
                .filter(each -> words.isNumber(row.cell(each)))
                .findFirst()
                .or(() -> filled.stream().findFirst())
                .orElse(
                        layout.all(Role.VALUE).isEmpty()
                                ? -1
                                : layout.all(Role.VALUE).get(0));
        String comparator = layout.all(Role.COMPARATOR).stream()
                .map(row::cell)
                .filter(sign -> sign.matches("[<>≤≥]=?"))
                .collect(Collectors.joining());
        String value =
                test.measure() == Measure.DRAW_VOLUME && filled.isEmpty() ? Result.DONE : comparator + row.cell(column);
        add(
                row,
                column,
                test.unit().isEmpty()
                        ? new TestName(test.measure(), layout.column(column).unit())
                        : test,
                value);
    }

    private boolean saysNoDraw(Row row) {
        return layout.all(Role.MEASURE).stream()
                .anyMatch(column -> layout.column(column).measure() == Measure.DRAW_VOLUME
                        && row.cell(column).matches("(?i)no?|nein|false|0"));
    }

    private void readDrawsInWords(Row row) {
        TestName draw = new TestName(Measure.DRAW_VOLUME, "");
        for (int column : layout.allDates()) {
            if (layout.column(column).measure() == Measure.DRAW_VOLUME
                    && !row.cell(column).isEmpty()
                    && !hasDrawColumn(row)) {
                add(row, column, draw, Result.DONE);
            }
        }
        for (int column : layout.all(Role.NOTE)) {
            String note = row.cell(column);
            Optional<String> stated = note.isEmpty() ? Optional.empty() : DrawText.plainStatement(note);
            if (stated.isPresent()) {
                add(row, column, draw, stated.get());
            } else if (TestName.mentionsPhlebotomy(note) && !hasDrawColumn(row)) {
                file.note(
                        subject,
                        Note.at(
                                Note.Kind.LEFT_OUT,
                                block.place(row, column),
                                Message.of("lab.draw.inNote", Words.excerpt(note))));
            }
        }
    }

    private boolean hasDrawColumn(Row row) {
        return Stream.concat(
                        layout.all(Role.MEASURE).stream()
                                .filter(column -> layout.column(column).measure() == Measure.DRAW_VOLUME),
                        layout.all(Role.VOLUME).stream())
                .anyMatch(column -> !row.cell(column).isEmpty());
    }

    private void add(Row row, int column, TestName test, String value) {
        Message place = block.place(row, column);
        if (isOtherSpecimen(row)) {
            file.leaveOut(subject, place, test.measure(), value, Message.of("lab.cause.specimen"));
            return;
        }
        String date = dateText(row, layout.dateOf(column));
        Optional<Moment> taken = dates.moment(date);
        if (taken.isEmpty()) {
            file.leaveOut(
                    subject,
                    place,
                    test.measure(),
                    value,
                    date.isEmpty()
                            ? Message.of("lab.cause.noDate")
                            : Message.of("lab.cause.badDate", Words.excerpt(date)));
            return;
        }
        LocalTime time = taken.get().time() != null || layout.all(Role.TIME).isEmpty()
                ? taken.get().time()
                : DateText.timeOf(row.cell(layout.all(Role.TIME).get(0)));
        if (heading != null) {
            file.note(
                    subject,
                    Note.at(
                            Note.Kind.WARNING,
                            block.place(heading, 0),
                            Message.of("lab.table.heading", Words.excerpt(String.join("", heading.cells())))));
            heading = null;
        }
        String unit = row.cell(layout.companion(column, Role.UNIT));
        results.add(new Result(
                subject,
                test.measure(),
                new Moment(taken.get().date(), time),
                value,
                unit.isEmpty() ? test.unit() : unit,
                status(row, column),
                null,
                place));
    }

    private boolean isOtherSpecimen(Row row) {
        return underOtherSpecimen
                || Stream.of(Role.SPECIMEN, Role.TEST, Role.UNKNOWN)
                        .flatMap(role -> layout.all(role).stream().map(row::cell).filter(cell -> role == Role.SPECIMEN || !cell.contains(" ")))
                        .anyMatch(words::isOtherSpecimen);
    }

    private String dateText(Row row, int column) {
        usedDates.add(column);
        if (column < 0) {
            return block.caption().dateRole().map(block.caption()::field).orElse("");
        }
        boolean carried = row.cell(column).isEmpty()
                && !layout.all(Role.TEST).isEmpty()
                && groupedDates.computeIfAbsent(column, layout::isGrouped);
        return carried ? lastDates.getOrDefault(column, "") : row.cell(column);
    }

    private Status status(Row row, int column) {
        String stated = row.cell(layout.companion(column, Role.STATUS));
        Optional<Status> status = Status.ofWord(stated)
                .or(() ->
                        Status.ofLetter(stated).filter(letter -> "PFCWXDI".contains(stated.toUpperCase(Locale.ROOT))));
        // In a remark beside several values, "planned" or "to follow" is about something else.
        return status.or(() -> Stream.concat(layout.all(Role.NOTE).stream(), layout.all(Role.ANNOTATION).stream())
                        .flatMap(note -> Status.ofWord(row.cell(note)).stream())
                        .filter(word -> word != Status.PENDING
                                || !LabDay.MEASURES.contains(Objects.requireNonNullElse(
                                        layout.column(column).measure(), Measure.DRAW_VOLUME)))
                        .findFirst())
                .orElse(Status.FINAL);
    }

    private void explainColumns() {
        for (int column : usedDates) {
            Role role = column < 0
                    ? block.caption().dateRole().orElse(Role.COLLECTED)
                    : layout.column(column).role();
            if (column < 0 && role != Role.COLLECTED) {
                file.warn(
                        Subject.UNKNOWN,
                        Message.of("lab.date.caption", block.caption().field(role)));
            } else if (role == Role.RECEIVED || role == Role.REPORTED) {
                file.warn(
                        Subject.UNKNOWN,
                        Message.of(
                                "lab.date.column",
                                Words.excerpt(layout.column(column).label())));
            } else if (column >= 0 && layout.allDates().size() > 1) {
                file.note(
                        Subject.UNKNOWN,
                        new Note(
                                Note.Kind.DETAIL,
                                Message.of(
                                        "lab.date.chosen", layout.column(column).label())));
            }
        }
        for (int column : layout.all(Role.VOLUME)) {
            if (layout.all(Role.TEST).isEmpty()
                    && layout.column(layout.dateOf(column)).measure() == null) {
                file.offer(layout.column(column).label());
                file.warn(
                        Subject.UNKNOWN,
                        Message.of("lab.draw.column", layout.column(column).label()));
            }
        }
        Stream.of(Role.UNKNOWN, Role.UNIT_TEXT, Role.OTHER)
                .flatMap(role -> layout.all(role).stream())
                .map(layout::column)
                .forEach(column ->
                        file.ignore(column.label(), !column.is(Role.OTHER) && !TestName.isLookAlike(column.label())));
    }
}
