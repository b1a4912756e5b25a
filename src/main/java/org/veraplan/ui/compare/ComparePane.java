package org.veraplan.ui.compare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.veraplan.planning.Figure;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.ui.common.Styles;
import org.veraplan.ui.common.Texts;
import org.veraplan.ui.document.Session;

/** The chosen methods side by side, with their figures in shared rows. */
public final class ComparePane extends ScrollPane {
    private static final double MIN_COLUMN_WIDTH = 205;

    private final GridPane grid = Styles.styled(new GridPane(), "comparison");
    private final Session session;
    private final ComparisonMenus menus;
    private final MenuButton add = Styles.styled(new MenuButton(Texts.get("compare.add")), "compact");
    private final Map<MethodId, ScheduleColumn> columns = new LinkedHashMap<>();

    public ComparePane(Session session, ComparisonMenus menus) {
        this.session = session;
        this.menus = menus;
        getStyleClass().add("plain");
        setFitToWidth(true);
        setContent(grid);
        add.setId("add-method");
        add.getItems().addAll(menus.methodItems());
        session.followPlans(() -> {
            if (!List.copyOf(columns.keySet())
                    .equals(session.comparison().methods().get())) {
                layOutColumns();
            }
            List.copyOf(columns.values()).forEach(ScheduleColumn::update);
        });
    }

    private void layOutColumns() {
        columns.clear();
        grid.getChildren().clear();
        ColumnConstraints names = new ColumnConstraints();
        names.setMinWidth(USE_PREF_SIZE);
        grid.getColumnConstraints().setAll(List.of(names));
        grid.add(add, 0, 0, 1, 2);
        Stream<String> rows = Stream.concat(
                Arrays.stream(Figure.values()).map(figure -> Texts.of(figure.label())),
                Stream.of(Texts.get("compare.dates"), Texts.get("compare.notes")));
        int row = 2;
        for (String name : rows.toList()) {
            Label label = Styles.styled(new Label(name), "muted");
            GridPane.setValignment(label, VPos.TOP);
            grid.add(label, 0, row++);
        }
        ToggleGroup group = new ToggleGroup();
        for (MethodId method : session.comparison().methods().get()) {
            ScheduleColumn column = new ScheduleColumn(method, session, group);
            columns.put(method, column);
            column.addTo(grid, columns.size(), menus.columnMenu(method));
            grid.getColumnConstraints()
                    .add(new ColumnConstraints(
                            MIN_COLUMN_WIDTH, MIN_COLUMN_WIDTH, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
        }
    }
}
