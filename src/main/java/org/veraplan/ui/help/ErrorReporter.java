package org.veraplan.ui.help;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.veraplan.text.Product;
import org.veraplan.ui.common.Dialogs;
import org.veraplan.ui.common.Styles;
import org.veraplan.ui.common.Texts;

/** Meets an unexpected error with a calm dialog. It writes no log, and the open document is untouched. */
public final class ErrorReporter implements Thread.UncaughtExceptionHandler {
    private static final int MAX_CAUSES = 5;

    private final Window owner;
    private final AtomicBoolean showing = new AtomicBoolean();

    public ErrorReporter(Window owner) {
        this.owner = owner;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        // An error in painting would otherwise open a dialog for every frame.
        if (!showing.getAndSet(true)) {
            Platform.runLater(() -> show(details(failure)));
        }
    }

    /** Types and places only: an exception's message can quote a patient's data. */
    static String details(Throwable failure) {
        StringBuilder text = new StringBuilder(Product.NAME + " " + Product.version() + ", Java " + Runtime.version()
                + ", " + System.getProperty("os.name") + "\n");
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
            text.append(cause.getClass().getName()).append('\n');
            for (StackTraceElement frame : cause.getStackTrace()) {
                text.append("  at ").append(frame).append('\n');
            }
            cause = cause.getCause();
        }
        return text.toString();
    }

    private void show(String details) {
        TextArea area = Styles.styled(new TextArea(details), "small");
        area.setEditable(false);
        area.setPrefRowCount(9);
        area.setAccessibleText(Texts.get("shell.error.details"));
        Button copy = Styles.button(
                Texts.get("shell.error.copy"),
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, details)));
        VBox content = new VBox(8, Styles.paragraph(Texts.get("shell.error.text")), area, copy);
        content.setPrefWidth(560);
        Dialog<ButtonType> dialog = Dialogs.prepare(new Dialog<>(), owner, Product.NAME);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.setOnHidden(event -> showing.set(false));
        dialog.show();
    }
}
