package org.veraplan.ui.chart;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import org.veraplan.report.chart.PlanChart;
import org.veraplan.report.chart.Span;

/** The drawn chart, with the cursor, its read-out and the dragged selection on top, where they need no redraw. */
final class ChartSurface extends Region {
    private static final double READ_OUT_GAP = 12;

    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Region cursor = overlay(new Region(), "chart-cursor");
    private final Region selection = overlay(new Region(), "chart-selection");
    private final Label readOut = overlay(new Label(), "chart-read-out");
    private @Nullable JFreeChart chart;
    private Span span = new Span(0, 1);
    private double cursorTime;

    ChartSurface() {
        // The canvas's own handlers would zoom a chart that the next edit replaces.
        canvas.setMouseTransparent(true);
        // Its Graphics2D does not set a font twice, though the canvas falls back to this one after each drawing.
        canvas.getGraphicsContext2D()
                .setFont(Font.font(PlanChart.SCREEN_FONT.getFamily(), PlanChart.SCREEN_FONT.getSize()));
        getStyleClass().add("chart-surface");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        // Under the border that shows the focus.
        canvas.relocate(2, 2);
        getChildren().addAll(canvas, selection, cursor, readOut);
    }

    /** It is drawn with the next pulse, so of several charts within one frame only the last costs time. */
    void setChart(@Nullable JFreeChart newChart, Span newSpan) {
        chart = newChart;
        span = newSpan;
        requestLayout();
    }

    /** The time at a horizontal position, kept inside the plot. */
    double timeAt(double x) {
        Bounds plot = plot();
        return span.at(Math.max(0, Math.min(1, (x - plot.getMinX()) / plot.getWidth())));
    }

    boolean isOverPlot(double x, double y) {
        return chart != null && plot().contains(x, y);
    }

    void showCursor(double time, String text) {
        cursorTime = time;
        readOut.setText(text);
        cursor.setVisible(true);
        readOut.setVisible(true);
        requestLayout();
    }

    void hideCursor() {
        cursor.setVisible(false);
        readOut.setVisible(false);
    }

    void showSelection(Span selected) {
        Bounds plot = plot();
        selection.resizeRelocate(
                xOf(selected.from()), plot.getMinY(), xOf(selected.to()) - xOf(selected.from()), plot.getHeight());
        selection.setVisible(true);
    }

    void hideSelection() {
        selection.setVisible(false);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing two charts by value costs more than drawing one.
    protected void layoutChildren() {
        double width = Math.max(0, getWidth() - 4);
        double height = Math.max(0, getHeight() - 4);
        if (canvas.getWidth() != width || canvas.getHeight() != height) {
            // Or it would draw once for each of the two sizes.
            canvas.setChart(null);
            canvas.setWidth(width);
            canvas.setHeight(height);
        }
        if (canvas.getChart() != chart) {
            canvas.setChart(chart);
        }
        Bounds plot = plot();
        double x = Math.floor(xOf(cursorTime));
        cursor.resizeRelocate(x, plot.getMinY(), 1, plot.getHeight());
        double boxWidth = Math.min(Math.ceil(readOut.prefWidth(-1)), getWidth() / 2);
        double boxHeight = Math.min(Math.ceil(readOut.prefHeight(-1)), getHeight());
        readOut.resizeRelocate(
                x + READ_OUT_GAP + boxWidth < getWidth() ? x + READ_OUT_GAP : x - READ_OUT_GAP - boxWidth,
                Math.max(0, Math.floor(plot.getMaxY() - boxHeight - 4)),
                boxWidth,
                boxHeight);
    }

    private double xOf(double time) {
        Bounds plot = plot();
        return plot.getMinX() + plot.getWidth() * (time - span.from()) / span.days();
    }

    private Bounds plot() {
        ChartRenderingInfo info = canvas.getRenderingInfo();
        if (info == null || info.getPlotInfo().getDataArea().isEmpty()) {
            return new BoundingBox(0, 0, 1, 1);
        }
        var area = info.getPlotInfo().getDataArea();
        return canvas.localToParent(new BoundingBox(area.getX(), area.getY(), area.getWidth(), area.getHeight()));
    }

    private static <N extends Node> N overlay(N node, String styleClass) {
        node.getStyleClass().add(styleClass);
        node.setManaged(false);
        node.setMouseTransparent(true);
        node.setVisible(false);
        return node;
    }
}
