package org.veraplan.ui.history;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.veraplan.ui.common.ValueField;

/** A table cell that is edited in a {@link ValueField}. Enter or leaving it keeps the value, and Escape drops it. */
final class EditCell<R, T> extends TableCell<R, R> {
    private final Spec<R, T> spec;
    private final EntryTable<R> table;
    private @Nullable ValueField<T> field;
    private String original = "";

    /** How a column reads, shows and changes its value. */
    record Spec<R, T>(
            Function<R, @Nullable T> getter,
            Function<T, String> printer,
            Supplier<ValueField<T>> editor,
            Setter<R, T> setter) {}

    /** Makes the changed row. It may throw {@link InputException}. */
    interface Setter<R, T> {
        R with(R row, @Nullable T value);
    }

    EditCell(Spec<R, T> spec, EntryTable<R> table) {
        this.spec = spec;
        this.table = table;
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing()) {
            return;
        }
        R row = getItem();
        ValueField<T> editor = spec.editor().get();
        editor.reset(spec.getter().apply(row));
        editor.setAccessibleText(getTableColumn().getText());
        editor.fault().addListener((observable, old, fault) -> table.showFault(fault));
        editor.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                field = null;
                table.showFault(null);
                finish();
            } else if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                if (editor.fault().get() == null) {
                    finish();
                }
            }
        });
        editor.focusedProperty().addListener((observable, old, focused) -> {
            if (!focused && editor.equals(field)) {
                keep(row);
                cancelEdit();
            }
        });
        field = editor;
        original = editor.getText();
        setText(null);
        setGraphic(editor);
        editor.requestFocus();
        editor.selectAll();
    }

    /** JavaFX calls this however an edit ends, also on a click in another cell. */
    @Override
    public void cancelEdit() {
        R row = getItem();
        if (row != null) {
            keep(row);
        }
        super.cancelEdit();
        showValue();
    }

    @Override
    protected void updateItem(@Nullable R row, boolean empty) {
        R before = getItem();
        if (before != null && !before.equals(row)) {
            keep(before);
        }
        super.updateItem(row, empty);
        if (field == null) {
            showValue();
        }
    }

    private void finish() {
        cancelEdit();
        getTableView().requestFocus();
    }

    private void keep(R row) {
        ValueField<T> editor = field;
        field = null;
        // Untouched text must not round the value that it stands for.
        if (editor != null && editor.fault().get() == null && !editor.getText().equals(original)) {
            T value = editor.value();
            // The rows must not change while the table is still ending the edit.
            Platform.runLater(() -> table.change(row, () -> spec.setter().with(row, value)));
        }
    }

    private void showValue() {
        R row = getItem();
        T value = row == null ? null : spec.getter().apply(row);
        setGraphic(null);
        setText(value == null ? null : spec.printer().apply(value));
    }
}
