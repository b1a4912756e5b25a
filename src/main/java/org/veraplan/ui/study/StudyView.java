package org.veraplan.ui.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.study.MethodSummary;
import org.veraplan.study.StudyCase;
import org.veraplan.study.StudyResult;
import org.veraplan.study.SummaryColumn;
import org.veraplan.text.Message;
import org.veraplan.ui.common.Styles;
import org.veraplan.ui.common.Texts;

/** The choices on the left; on the right the summary, and under it the cases of the method that is selected there. */
final class StudyView extends BorderPane {
    private static final double SUMMARY_HEAD = 48;
    private static final double SUMMARY_ROW = 24;

    private final TableView<MethodSummary> summary = new TableView<>();

    StudyView(StudyController controller, Consumer<StudyCase> open) {
        setLeft(Styles.styled(Styles.scrolling(new ChoicesPane(controller)), "study-choices"));
        Scatter scatter = new Scatter(open);
        CaseTable cases = new CaseTable(open);
        HBox.setHgrow(scatter, Priority.ALWAYS);
        HBox details = new HBox(10, scatter, cases);
        VBox.setVgrow(details, Priority.ALWAYS);
        buildSummary();
        summary.getSelectionModel().selectedItemProperty().addListener((observable, old, selected) -> {
            scatter.show(selected);
            cases.getItems().setAll(selected == null ? List.of() : selected.outcomes());
            cases.sort();
        });
        controller.result.addListener((observable, old, result) -> show(result));
        setCenter(Styles.styled(
                new VBox(
                        actions(controller),
                        summary,
                        Styles.paragraph(Texts.get("study.legend"), "muted", "small"),
                        details,
                        Styles.paragraph(Texts.get("study.window.openHint"), "muted", "small")),
                "padded"));
    }

    private static HBox actions(StudyController controller) {
        // One button for both, so that the focus stays where Cancel is.
        Button run = Styles.button("", () -> {
            if (controller.running.get()) {
                controller.cancel();
            } else {
                controller.run();
            }
        });
        run.setId("study-run");
        run.getStyleClass().add("primary");
        run.textProperty()
                .bind(controller.running.map(
                        running -> Texts.get(running ? "study.window.cancel" : "study.window.run")));
        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText(Texts.get("study.window.progress"));
        progress.setMinWidth(Region.USE_PREF_SIZE);
        progress.progressProperty().bind(controller.fraction);
        progress.visibleProperty().bind(controller.running);
        progress.managedProperty().bind(controller.running);
        Label status = Styles.paragraph("");
        status.setId("study-status");
        status.textProperty().bind(controller.status);
        Button export = Styles.button(Texts.get("study.window.export") + "…", controller::export);
        export.setId("study-export");
        export.disableProperty().bind(controller.result.isNull());
        return Styles.styled(new HBox(run, progress, status, Styles.spacer(), export), "row");
    }

    private void buildSummary() {
        summary.setId("study-summary");
        summary.setAccessibleText(Texts.get("study.window.summary"));
        summary.setPlaceholder(new Label(Texts.get("study.window.noResult")));
        summary.setFixedCellSize(SUMMARY_ROW);
        summary.prefHeightProperty()
                .bind(Bindings.max(3, Bindings.size(summary.getItems()))
                        .multiply(SUMMARY_ROW)
                        .add(SUMMARY_HEAD));
        summary.setMinHeight(Region.USE_PREF_SIZE);
        summary.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        addColumn(Message.of("study.column.method"), 225, row -> ChoicesPane.nameOf(row.method()));
        for (SummaryColumn column : SummaryColumn.values()) {
            addColumn(
                            column.title(),
                            column.compareTo(SummaryColumn.DRAWS) < 0 ? 75 : 106,
                            row -> column.text(row, Texts.formats()))
                    .getStyleClass()
                    .add("study-number");
        }
    }

    private TableColumn<MethodSummary, String> addColumn(
            Message title, double width, Function<MethodSummary, String> text) {
        TableColumn<MethodSummary, String> column = new TableColumn<>(Texts.of(title));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        summary.getColumns().add(column);
        return column;
    }

    private void show(@Nullable StudyResult result) {
        summary.getItems().setAll(result == null ? List.of() : result.summaries());
        if (result != null) {
            // Figure 6 is about sum-up rounding.
            summary.getSelectionModel().select(Math.max(0, result.methods().indexOf(MethodId.SUR)));
        }
    }
}
