package org.veraplan.ui.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import javafx.scene.input.KeyEvent;
import org.veraplan.patient.DateRange;

/** The calendar by keyboard: all that the mouse can do. */
final class KeyController {
    private final CalendarSheet sheet;
    private final CalendarEdits edits;
    private final DayCursor cursor;
    private final DayMenu menu;

    KeyController(CalendarSheet sheet, CalendarEdits edits, DayCursor cursor, DayMenu menu) {
        this.sheet = sheet;
        this.edits = edits;
        this.cursor = cursor;
        this.menu = menu;
        sheet.setOnKeyPressed(event -> {
            if (handle(event)) {
                event.consume();
            }
        });
        sheet.focusedProperty().addListener((observable, old, focused) -> {
            if (focused) {
                cursor.moveTo(cursor.date(), false);
            } else {
                sheet.select(null);
            }
        });
    }

    private boolean handle(KeyEvent event) {
        LocalDate date = cursor.date();
        MonthGrid grid = sheet.content().grid();
        switch (event.getCode()) {
            case LEFT -> go(event, date.minusDays(1));
            case RIGHT -> go(event, date.plusDays(1));
            case UP -> go(event, grid.nearest(grid.rowOf(date) - 1, grid.columnOf(date)));
            case DOWN -> go(event, grid.nearest(grid.rowOf(date) + 1, grid.columnOf(date)));
            case PAGE_UP -> go(event, date.minusWeeks(1));
            case PAGE_DOWN -> go(event, date.plusWeeks(1));
            case HOME -> go(event, grid.dates().from());
            case END -> go(event, grid.dates().to());
            case SPACE, ENTER -> {
                DateRange selection = cursor.selection();
                if (!edits.rangeAt(date)
                        .filter(held -> edits.tool.get() == Tool.BLOCK
                                && held.contains(selection.from())
                                && held.contains(selection.to()))
                        .isPresent()) {
                    edits.paint(selection.from()).moveTo(selection.to());
                }
                cursor.moveTo(date, false);
            }
            case DELETE, BACK_SPACE -> {
                edits.erase(cursor.selection());
                cursor.moveTo(date, false);
            }
            case F2 -> menu.editLabel(date);
            case ESCAPE -> cursor.moveTo(date, false);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Ctrl carries what is under the cursor, and Ctrl+Shift the edge that the cursor stands on. */
    private void go(KeyEvent event, LocalDate target) {
        LocalDate from = cursor.date();
        LocalDate to = sheet.content().grid().clamp(target);
        if (!event.isShortcutDown()) {
            cursor.moveTo(to, event.isShiftDown());
            return;
        }
        Optional<DateRange> held = edits.rangeAt(from);
        if (event.isShiftDown() && held.isPresent()) {
            DateRange range = held.get();
            boolean start = from.equals(range.from()) && (!from.equals(range.to()) || to.isBefore(from));
            LocalDate edge = start ? range.from() : range.to();
            LocalDate moved = edge.plusDays(ChronoUnit.DAYS.between(from, to));
            edits.grab(edge, start ? Grip.START : Grip.END).ifPresent(gesture -> gesture.moveTo(moved));
            cursor.moveTo(moved, false);
        } else {
            edits.grab(from, Grip.BODY).ifPresent(gesture -> gesture.moveTo(to));
            cursor.moveTo(to, false);
        }
    }
}
