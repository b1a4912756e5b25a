package org.veraplan.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.veraplan.text.Product;
import org.veraplan.ui.common.Dialogs;
import org.veraplan.ui.common.Styles;
import org.veraplan.ui.common.Texts;

/** The intended use, the model's limits, the paper and the libraries' licences. */
public final class AboutDialog {
    private static final double WIDTH = 600;

    private AboutDialog() {}

    public static void show(Window owner) {
        TextArea licences = Styles.styled(new TextArea(licences()), "small");
        licences.setEditable(false);
        licences.setWrapText(true);
        licences.setPrefRowCount(8);
        licences.setAccessibleText(Texts.get("shell.about.licences"));
        VBox content = new VBox(6, Styles.styled(new Label(Product.NAME + " " + Product.version()), "title"));
        section(
                content,
                "shell.about.use",
                Texts.get("shell.tagline") + " " + Texts.get("common.intendedUse") + " "
                        + Texts.get("shell.about.private"));
        section(content, "shell.about.limits", Texts.get("common.evidence"));
        section(content, "shell.about.paper", Texts.get("shell.about.citation"));
        content.getChildren().addAll(Styles.styled(new Label(Texts.get("shell.about.licences")), "heading"), licences);
        content.setPrefWidth(WIDTH);
        Dialog<ButtonType> dialog = Dialogs.prepare(new Dialog<>(), owner, Texts.get("shell.about.title"));
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.setResizable(true);
        dialog.showAndWait();
    }

    private static void section(VBox content, String headingKey, String text) {
        content.getChildren()
                .addAll(Styles.styled(new Label(Texts.get(headingKey)), "heading"), Styles.paragraph(text));
    }

    private static String licences() {
        try (InputStream in =
                Objects.requireNonNull(AboutDialog.class.getResourceAsStream("/org/veraplan/licences.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
