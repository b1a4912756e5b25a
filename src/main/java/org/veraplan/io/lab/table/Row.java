package org.veraplan.io.lab.table;

import java.util.List;
import java.util.stream.IntStream;

/** A row of tidied text, with its number in the file. */
record Row(int number, List<String> cells) {
    /** Empty beyond either end. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    int size() {
        return cells.size();
    }

    /** The columns that hold something. */
    int[] filled() {
        return IntStream.range(0, cells.size())
                .filter(column -> !cells.get(column).isEmpty())
                .toArray();
    }

    /** The first cell that holds something. */
    String first() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    /** Up to the last cell that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
