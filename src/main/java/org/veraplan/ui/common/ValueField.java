package org.veraplan.ui.common;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/**
 * A text field that is checked as one types. Empty text is the value null.
 *
 * <p>Faulty text falls back to the value from before the typing began, so that the "1" on the way to a refused "1.4"
 * does not stay behind.
 */
public final class ValueField<T> extends TextField {
    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");

    private final Function<String, T> parser;
    private final Function<T, String> printer;
    private final ObjectProperty<@Nullable Message> fault = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Message> query = new SimpleObjectProperty<>();
    private Function<T, Optional<Message>> questioner = value -> Optional.empty();
    private Receiver<T> receiver = value -> {};
    private boolean required;
    private boolean updating;
    private @Nullable T value;
    private @Nullable T beforeTyping;

    /** Takes each new value. It may refuse one by throwing {@link InputException}. */
    public interface Receiver<T> {
        void accept(@Nullable T value);
    }

    /** The parser gets stripped text that is not empty, and throws {@link InputException} where it is faulty. */
    public ValueField(Function<String, T> parser, Function<T, String> printer) {
        this.parser = parser;
        this.printer = printer;
        textProperty().addListener(observable -> {
            if (!updating) {
                read();
            }
        });
        focusedProperty().addListener(observable -> beforeTyping = value);
        fault.addListener(observable -> pseudoClassStateChanged(FAULTY, fault.get() != null));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && fault.get() != null) {
                reset(value);
                event.consume();
            }
        });
    }

    public ValueField<T> required() {
        required = true;
        return this;
    }

    /** Asks about values that are possible but unusual. */
    public ValueField<T> questioning(Function<T, Optional<Message>> questioner) {
        this.questioner = questioner;
        return this;
    }

    public ValueField<T> onValue(Receiver<T> receiver) {
        this.receiver = receiver;
        return this;
    }

    public @Nullable T value() {
        return value;
    }

    /** Follows the model. Text that already means this value stays as it was typed. */
    public void show(@Nullable T shown) {
        if (!updating && !Objects.equals(shown, value)) {
            reset(shown);
        }
    }

    /** Replaces the text, faulty or not. */
    public void reset(@Nullable T shown) {
        updating = true;
        value = shown;
        beforeTyping = shown;
        setText(shown == null ? "" : printer.apply(shown));
        updating = false;
        fault.set(null);
        query.set(shown == null ? null : questioner.apply(shown).orElse(null));
    }

    public ReadOnlyObjectProperty<@Nullable Message> fault() {
        return fault;
    }

    public ReadOnlyObjectProperty<@Nullable Message> query() {
        return query;
    }

    private void read() {
        String text = getText().strip();
        updating = true;
        try {
            if (text.isEmpty() && required) {
                throw InputException.of("window.field.required");
            }
            T typed = text.isEmpty() ? null : parser.apply(text);
            pass(typed);
            fault.set(null);
            query.set(typed == null ? null : questioner.apply(typed).orElse(null));
        } catch (InputException refused) {
            pass(beforeTyping);
            fault.set(refused.reason());
            query.set(null);
        } finally {
            updating = false;
        }
    }

    private void pass(@Nullable T next) {
        if (!Objects.equals(next, value)) {
            receiver.accept(next);
            value = next;
        }
    }
}
