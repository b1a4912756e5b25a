package org.veraplan.ui.settings;

import java.util.function.DoubleFunction;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Remembers the window's size and place, and where its dividers stand. */
public final class WindowPlacement {
    private static final double MIN_WIDTH = 940;
    private static final double MIN_HEIGHT = 480;
    private static final double USUAL_SHARE = 0.85;
    /** Up to this width, the first start fills the screen. */
    private static final double SMALL_SCREEN_WIDTH = 1920;

    private WindowPlacement() {}

    /** Keeps the window on a screen that exists today. */
    public static void remember(Stage stage, Preferences preferences) {
        double x = preferences.number("x", -1e5, 1e5, 0);
        double y = preferences.number("y", -1e5, 1e5, 0);
        Rectangle2D screen = Screen.getScreensForRectangle(x + 100, y + 100, 1, 1).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        double width = preferences.number("width", MIN_WIDTH, screen.getWidth(), USUAL_SHARE * screen.getWidth());
        double height =
                preferences.number("height", MIN_HEIGHT, screen.getHeight(), USUAL_SHARE * screen.getHeight());
        stage.setWidth(width);
        stage.setHeight(height);
        // Some window managers open the window at its least size, so that is its full size until it is up.
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        PauseTransition opening = new PauseTransition(Duration.seconds(1));
        opening.setOnFinished(event -> {
            stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
            // They may also add their frame to it, which would make the window grow with each start.
            if (!stage.isMaximized()) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());
        stage.setX(preferences.number(
                "x", screen.getMinX(), screen.getMaxX() - width, screen.getMinX() + (screen.getWidth() - width) / 2));
        stage.setY(preferences.number(
                "y",
                screen.getMinY(),
                screen.getMaxY() - height,
                screen.getMinY() + (screen.getHeight() - height) / 2));
        String maximized = preferences.text("maximized");
        stage.setMaximized(maximized.isEmpty() ? screen.getWidth() <= SMALL_SCREEN_WIDTH : Boolean.parseBoolean(maximized));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            preferences.set("maximized", stage.isMaximized());
            if (!stage.isMaximized()) {
                preferences.set("x", stage.getX());
                preferences.set("y", stage.getY());
                preferences.set("width", stage.getWidth());
                preferences.set("height", stage.getHeight());
            }
            preferences.store();
        });
    }

    /**
     * Keeps the dividers where the user last dragged them, and until then where {@code usual} puts them for the pane's
     * length in pixels. Left alone, a split pane would shift them with each passing size of a window that opens.
     */
    public static void remember(SplitPane pane, String name, Preferences preferences, DoubleFunction<double[]> usual) {
        ReadOnlyDoubleProperty length =
                pane.getOrientation() == Orientation.VERTICAL ? pane.heightProperty() : pane.widthProperty();
        length.addListener((observable, old, now) -> Platform.runLater(() -> {
            double[] positions = usual.apply(Math.max(1, length.get()));
            for (int i = 0; i < positions.length; i++) {
                positions[i] = preferences.number(name + i, 0.02, 0.98, positions[i]);
            }
            pane.setDividerPositions(positions);
        }));
        pane.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node target
                    && pane.equals(target.getParent())
                    && target.getStyleClass().contains("split-pane-divider")) {
                double[] positions = pane.getDividerPositions();
                for (int i = 0; i < positions.length; i++) {
                    preferences.set(name + i, positions[i]);
                }
            }
        });
    }
}
