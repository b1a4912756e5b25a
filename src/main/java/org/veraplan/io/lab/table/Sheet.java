package org.veraplan.io.lab.table;

import java.time.LocalDate;
import java.util.List;
import org.veraplan.text.Message;

/**
 * The rows of one table that hold something.
 *
 * @param name empty for text
 * @param separator empty for a workbook, whose cells cannot slip
 * @param dayZero the day that has the serial number 0
 */
record Sheet(String name, List<Row> rows, String separator, LocalDate dayZero) {
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    boolean isText() {
        return !separator.isEmpty();
    }

    Message place(int row) {
        return name.isEmpty() ? Message.of("lab.place.row", row) : Message.of("lab.place.sheetRow", name, row);
    }

    Message place(int row, int column) {
        return Message.of("lab.place.cell", place(row), Row.letter(column));
    }
}
