package org.veraplan.ui.fit;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.veraplan.estimate.Residual;
import org.veraplan.ui.common.Styles;
import org.veraplan.ui.common.Texts;

/** Each count's distance from the fit over time, on the strip that ordinary noise fills. */
final class ResidualPlot extends Pane {
    private static final double HEIGHT = 104;
    private static final double LEFT = 54;
    private static final double MARGIN = 7;
    private static final double BOTTOM = 22;
    /** Two standard deviations of a count. */
    private static final double USUAL_PERCENT = 6;

    private List<Residual> residuals = List.of();

    ResidualPlot() {
        setId("fit-residuals");
        setMinSize(0, HEIGHT);
        setPrefSize(200, HEIGHT);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        widthProperty().addListener((observable, old, now) -> draw());
    }

    void show(List<Residual> shown) {
        residuals = shown;
        setAccessibleText(Texts.get("fit.residuals.summary", shown.size(), largestPercent()));
        draw();
    }

    private double largestPercent() {
        return residuals.stream()
                .mapToDouble(residual -> Math.abs(residual.percent()))
                .max()
                .orElse(0);
    }

    private void draw() {
        getChildren().clear();
        double width = getWidth() - LEFT - MARGIN;
        if (residuals.isEmpty() || width <= 0) {
            return;
        }
        double reach = Math.max(10, 5 * Math.ceil(largestPercent() / 5));
        double middle = (MARGIN + HEIGHT - BOTTOM) / 2;
        double perPercent = (middle - MARGIN) / reach;
        Rectangle usual =
                new Rectangle(LEFT, middle - USUAL_PERCENT * perPercent, width, 2 * USUAL_PERCENT * perPercent);
        usual.setStyle("-fx-fill: derive(-line, 55%);");
        Line zero = new Line(LEFT, middle, LEFT + width, middle);
        zero.setStyle("-fx-stroke: -muted-ink;");
        getChildren().addAll(usual, zero);
        for (double percent : new double[] {reach, 0, -reach}) {
            caption(
                    Texts.get("fit.residuals.tick", percent),
                    0,
                    middle - percent * perPercent - 8,
                    LEFT - 6,
                    Pos.CENTER_RIGHT);
        }
        LocalDate first = residuals.get(0).date();
        LocalDate last = residuals.get(residuals.size() - 1).date();
        caption(Texts.formats().date(first), LEFT, HEIGHT - 16, width, Pos.CENTER_LEFT);
        if (last.isAfter(first)) {
            caption(Texts.formats().date(last), LEFT, HEIGHT - 16, width, Pos.CENTER_RIGHT);
        }
        double perDay = width / Math.max(1, ChronoUnit.DAYS.between(first, last));
        for (Residual residual : residuals) {
            Circle dot = new Circle(
                    LEFT + perDay * ChronoUnit.DAYS.between(first, residual.date()),
                    middle - residual.percent() * perPercent,
                    3);
            dot.setStyle("-fx-fill: -brand;");
            Tooltip.install(dot, new Tooltip(Texts.get("fit.residuals.one", residual.date(), residual.percent())));
            getChildren().add(dot);
        }
    }

    private void caption(String text, double x, double y, double width, Pos alignment) {
        Label label = Styles.styled(new Label(text), "muted", "small");
        label.setPrefWidth(width);
        label.setAlignment(alignment);
        label.relocate(x, y);
        getChildren().add(label);
    }
}
