package org.veraplan.io.lab.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.veraplan.io.lab.LabFile;

/** Finds the tables in a sheet, among titles, captions and footers. */
final class Blocks {
    private final Sheet sheet;
    private final Vocabulary words;
    private final LabFile file;
    private final List<Block> blocks = new ArrayList<>();
    private Caption caption = Caption.NONE;
    private boolean captionUsed;

    /** The lines of labels since the last data, read together. */
    private Header labels = Header.NONE;

    private @Nullable Block open;

    private Blocks(Sheet sheet, Vocabulary words, LabFile file) {
        this.sheet = sheet;
        this.words = words;
        this.file = file;
    }

    /** A sheet with a caption and no table gives one block with no header. */
    static List<Block> in(Sheet sheet, Vocabulary words, LabFile file) {
        Blocks finder = new Blocks(sheet, words, file);
        for (int index = 0; index < sheet.rows().size(); ) {
            file.throwIfCancelled();
            index = finder.read(index);
        }
        if (finder.blocks.isEmpty() && !finder.caption.isEmpty()) {
            finder.start(Header.NONE);
        }
        return finder.blocks;
    }

    /** Returns the index of the next row to read. */
    private int read(int index) {
        Row row = sheet.rows().get(index);
        if (open != null
                && isDated(row, open.header())
                && !row.cell(row.filled()[0]).endsWith(":")
                && Caption.of(row, words).isEmpty()) {
            add(row);
            return index + 1;
        }
        boolean hasData = row.cells().stream().anyMatch(words::isData);
        if (readHeader(row, hasData)) {
            return index + 1;
        }
        Optional<DatesAcross> across = DatesAcross.at(sheet, index, words, blocks.isEmpty());
        if (across.isPresent()
                && (open == null || !open.header().isLong() || across.get().hasSeveralDates())) {
            note(across.get().caption());
            blocks.add(across.get().turn(caption, file));
            captionUsed = true;
            open = null;
            labels = Header.NONE;
            return across.get().end();
        }
        Caption fields = Caption.of(row, words);
        if (fields.isEmpty()
                && open == null
                && !hasData
                && index + 1 < sheet.rows().size()) {
            fields = captionBelow(row, index + 1);
            if (!fields.isEmpty()) {
                note(fields);
                return index + 2;
            }
        }
        boolean isResult =
                open != null && open.header().isLong() && fields.fields().isEmpty();
        if (!fields.isEmpty() && !isResult) {
            note(fields);
        } else if (open != null
                && open.header().isLong()
                && row.filled().length == 1
                && words.isDate(row.cell(row.filled()[0]))) {
            note(new Caption(Map.of(Role.COLLECTED, row.cell(row.filled()[0])), Map.of()));
        } else {
            add(row);
            labels = hasData ? Header.NONE : Header.NONE.over(row, words);
        }
        return index + 1;
    }

    private boolean isDated(Row row, Header header) {
        return IntStream.range(0, Math.min(row.size(), header.columns().size()))
                        .anyMatch(column -> header.column(column).role().isDate() && words.isDate(row.cell(column)))
                && (header.isLong()
                        || row.cells().stream().noneMatch(words::isTest)
                        || row.cells().stream().anyMatch(words::isNumber)
                        || header.has(Role.NOTE))
                && (row.cells().stream().anyMatch(words::isNumber)
                        || row.cells().stream().filter(words::isDate).count() < 3);
    }

    private boolean readHeader(Row row, boolean hasData) {
        Header alone = Header.NONE.over(row, words);
        if (hasData) {
            // Labels with a remark such as "as of 05.01.2024" beside them.
            boolean labelled = alone.hasDate()
                    && (alone.measures() > 0 || alone.isLong())
                    && Caption.of(row, words).isEmpty()
                    && row.cells().stream().limit(2).noneMatch(words::isData);
            return labelled && row.cells().stream().filter(words::isData).count() == 1 && start(alone);
        }
        boolean continues =
                open != null && open.rows().isEmpty() && !labels.columns().isEmpty();
        if (continues
                && (labels.isLong()
                        ? !alone.has(Role.UNIT_TEXT) || alone.measures() > 0 || alone.has(Role.UNKNOWN)
                        : alone.columns().stream().allMatch(column -> column.is(Role.UNKNOWN) || column.is(Role.EMPTY)))
                && !alone.hasDate()) {
            return false;
        }
        Header header = labels.over(row, words);
        if (alone.isLong() && alone.has(Role.TEST)) {
            header = alone;
        }
        boolean named = header.hasDate() || header.isLong();
        boolean enough = header.measures() > 0 || header.isLong();
        // Without a label for the date, one test's name is more likely a row of a long table, or a title.
        boolean sure = (open == null || continues)
                ? named || row.width() > 1
                : alone.hasDate()
                        || (alone.isLong() && alone.has(Role.VALUE))
                        || (alone.measures() > 1 && !open.header().isLong());
        if (!enough || !sure) {
            return false;
        }
        if (continues) {
            blocks.remove(blocks.size() - 1);
        }
        return start(header);
    }

    /** A line of keys such as "Name, Geburtsdatum" above one line of values. */
    private Caption captionBelow(Row keys, int index) {
        Header header = Header.NONE.over(keys, words);
        boolean single = index + 1 == sheet.rows().size()
                || sheet.rows().get(index + 1).cells().stream().noneMatch(words::isData);
        if (!single
                || header.hasDate()
                || header.columns().stream()
                                .filter(column -> Role.IDENTITY.contains(column.role()))
                                .count()
                        < 2) {
            return Caption.NONE;
        }
        Row values = sheet.rows().get(index);
        return Caption.of(
                Arrays.stream(keys.filled())
                        .boxed()
                        .flatMap(column -> Stream.of(keys.cell(column) + ":", values.cell(column)))
                        .toList(),
                words);
    }

    private boolean start(Header header) {
        open = new Block(sheet, header, caption, new ArrayList<>(), List.of());
        blocks.add(open);
        labels = header;
        return true;
    }

    private void add(Row row) {
        if (open != null) {
            open.rows().add(row);
            captionUsed = true;
            labels = Header.NONE;
        }
    }

    /** The rows from here on belong to what the line names. */
    private void note(Caption fields) {
        boolean otherPatient = captionUsed && fields.namesPatient();
        caption = (otherPatient ? Caption.NONE : caption).plus(fields);
        captionUsed &= !otherPatient;
        if (open != null) {
            start(open.header());
        }
        labels = Header.NONE;
    }
}
