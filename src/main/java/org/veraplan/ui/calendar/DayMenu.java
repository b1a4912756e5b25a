package org.veraplan.ui.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Dialog;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputDialog;
import org.veraplan.patient.BlockedDays;
import org.veraplan.patient.DateRange;
import org.veraplan.patient.Measure;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.patient.PlanSettings;
import org.veraplan.ui.common.Dialogs;
import org.veraplan.ui.common.Fields;
import org.veraplan.ui.common.Form;
import org.veraplan.ui.common.Styles;
import org.veraplan.ui.common.Texts;
import org.veraplan.ui.common.ValueField;

/** The context menu of a day. */
final class DayMenu {
    private final ContextMenu menu = new ContextMenu();
    private final CalendarSheet sheet;
    private final CalendarEdits edits;

    DayMenu(CalendarSheet sheet, CalendarEdits edits, DayCursor cursor) {
        this.sheet = sheet;
        this.edits = edits;
        sheet.setOnContextMenuRequested(event -> {
            Optional<LocalDate> date = event.isKeyboardTrigger()
                    ? Optional.of(cursor.date())
                    : sheet.cells().dateAt(event.getX(), event.getY());
            date.ifPresent(this::show);
        });
    }

    void hide() {
        menu.hide();
    }

    void editLabel(LocalDate date) {
        Spans.BLOCKED.at(edits.plan(), date).ifPresent(block -> {
            TextInputDialog dialog = Dialogs.prepare(
                    new TextInputDialog(block.label()),
                    sheet.getScene().getWindow(),
                    Texts.get("calendar.label.title"));
            dialog.setGraphic(null);
            dialog.setContentText(Texts.get(
                    "calendar.label.prompt", block.range().from(), block.range().to()));
            dialog.getEditor().setAccessibleText(dialog.getContentText());
            dialog.showAndWait()
                    .ifPresent(label -> edits.edit(
                            "calendar.edit.label",
                            plan -> Spans.BLOCKED.replace(
                                    plan,
                                    block,
                                    List.of(new BlockedDays(block.range(), label.strip(), block.extras())))));
        });
    }

    private void show(LocalDate date) {
        menu.getItems().clear();
        addDayItems(edits.plan(), date);
        menu.getItems().add(new SeparatorMenuItem());
        addDrawItems(edits.plan(), date);
        Rectangle2D cell = sheet.cells().bounds(date);
        Point2D corner = sheet.localToScreen(cell.getMaxX(), cell.getMaxY());
        menu.show(sheet, corner.getX(), corner.getY());
    }

    private void addDayItems(PlanSettings plan, LocalDate date) {
        Spans.BLOCKED.at(plan, date).ifPresent(block -> {
            menu.getItems().add(Styles.item(Texts.get("calendar.menu.label"), () -> editLabel(date)));
            add("calendar.menu.removeBlock", now -> Spans.BLOCKED.replace(now, block, List.of()));
        });
        Spans.AVOIDED
                .at(plan, date)
                .ifPresent(
                        days -> add("calendar.menu.removeAvoided", now -> Spans.AVOIDED.replace(now, days, List.of())));
        if (plan.isOpen(date)) {
            add(
                    "calendar.menu.blockDay",
                    now -> Spans.BLOCKED.add(now, new BlockedDays(new DateRange(date, date), "")));
        } else {
            add(
                    "calendar.menu.openDay",
                    now -> now.withExtraOpenDays(Stream.concat(now.extraOpenDays().stream(), Stream.of(date))
                            .toList()));
        }
    }

    private void addDrawItems(PlanSettings plan, LocalDate date) {
        if (Draws.at(plan.booked(), date).isPresent()) {
            add("calendar.menu.unbook", now -> now.withBooked(Draws.without(now.booked(), date)));
        } else {
            add(
                    "calendar.menu.book",
                    now -> now.withBooked(Draws.with(now.booked(), new Phlebotomy(date, edits.volumeFor(date)))));
        }
        List<Phlebotomy> mine = plan.myPlan();
        Optional<Phlebotomy> own = mine == null ? Optional.empty() : Draws.at(mine, date);
        if (mine != null) {
            add(
                    own.isPresent() ? "calendar.menu.removeFromMyPlan" : "calendar.menu.addToMyPlan",
                    now -> now.withMyPlan(
                            own.isPresent()
                                    ? Draws.without(mine, date)
                                    : Draws.with(mine, new Phlebotomy(date, edits.volumeFor(date)))));
        }
        own.or(() -> Draws.at(plan.booked(), date))
                .ifPresent(draw ->
                        menu.getItems().add(Styles.item(Texts.get("calendar.menu.volume"), () -> editVolume(draw))));
    }

    private void editVolume(Phlebotomy draw) {
        Form form = new Form();
        ValueField<Double> volume = form.row(
                Texts.of(Measure.DRAW_VOLUME.label()),
                Fields.number(Measure.DRAW_VOLUME).required(),
                Measure.DRAW_VOLUME.unit());
        volume.reset(draw.volumeMl());
        form.setPrefSize(380, 90);
        Dialog<ButtonType> dialog = Dialogs.prepare(
                new Dialog<>(), sheet.getScene().getWindow(), Texts.formats().weekdayAndDate(draw.date()));
        dialog.getDialogPane().setContent(form);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(ButtonType.OK).disableProperty().bind(form.faulty());
        Platform.runLater(volume::requestFocus);
        if (dialog.showAndWait().equals(Optional.of(ButtonType.OK))) {
            double volumeMl = Objects.requireNonNull(volume.value());
            edits.edit(
                    "calendar.edit.volume",
                    plan -> plan.withBooked(Draws.resize(plan.booked(), draw.date(), volumeMl))
                            .withMyPlan(
                                    plan.myPlan() == null ? null : Draws.resize(plan.myPlan(), draw.date(), volumeMl)));
        }
    }

    private void add(String key, UnaryOperator<PlanSettings> change) {
        menu.getItems().add(Styles.item(Texts.get(key), () -> edits.edit(key, change)));
    }
}
