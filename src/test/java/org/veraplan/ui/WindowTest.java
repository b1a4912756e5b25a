package org.veraplan.ui;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import org.veraplan.ui.common.Styles;
import org.veraplan.ui.common.Texts;

/** What the tests of the window share: a fixed day, English, and waiting for background work. */
public abstract class WindowTest extends ApplicationTest {
    /** A Monday. */
    public static final LocalDate TODAY = LocalDate.of(2027, 1, 4);

    public static final Clock CLOCK = Clock.fixed(TODAY.atTime(9, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC);

    @Override
    public void init() {
        Texts.use(Locale.UK);
    }

    protected static void show(Stage stage, Parent content, double width, double height) {
        Scene scene = new Scene(content, width, height);
        scene.getStylesheets().add(Styles.sheet());
        stage.setScene(scene);
        stage.sizeToScene();
        stage.show();
    }

    protected static <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }

    /** The limit only ends a test that hangs. */
    protected static void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(90, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never got there", e);
        }
    }
}
