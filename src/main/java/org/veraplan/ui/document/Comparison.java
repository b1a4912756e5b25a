package org.veraplan.ui.document;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.planning.Plan;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.schedule.catalog.MethodSettings;
import org.veraplan.text.Message;

/** Which schedules stand side by side, which of them is chosen, and the methods' settings. */
public final class Comparison {
    private final ObjectProperty<List<MethodId>> methods =
            new SimpleObjectProperty<>(List.of(MethodId.BEST, MethodId.HC, MethodId.FIXED));
    private final ObjectProperty<MethodId> chosen = new SimpleObjectProperty<>(MethodId.BEST);
    private final ObjectProperty<MethodSettings> settings = new SimpleObjectProperty<>(MethodSettings.DEFAULT);
    private final Document document;

    public Comparison(Document document) {
        this.document = document;
        // "My plan" lives in the record, so its column comes and goes with edits and their undoing.
        document.follow(record -> setShown(MethodId.MINE, record.plan().myPlan() != null));
    }

    public ReadOnlyObjectProperty<List<MethodId>> methods() {
        return methods;
    }

    public ObjectProperty<MethodId> chosen() {
        return chosen;
    }

    public ObjectProperty<MethodSettings> settings() {
        return settings;
    }

    public void add(MethodId method) {
        setShown(method, true);
    }

    /** The recommended plan always stays, as the yardstick. */
    public void remove(MethodId method) {
        if (method == MethodId.MINE) {
            document.edit(
                    Message.of("window.edit.deleteMyPlan"),
                    record -> record.withPlan(record.plan().withMyPlan(null)));
        } else if (method != MethodId.BEST) {
            setShown(method, false);
        }
    }

    public void copyToMyPlan(Plan plan) {
        List<Phlebotomy> draws = plan.phlebotomies();
        document.edit(
                Message.of("window.edit.copyToMyPlan"),
                record -> record.withPlan(record.plan().withMyPlan(draws)));
        chosen.set(MethodId.MINE);
    }

    private void setShown(MethodId method, boolean shown) {
        if (methods.get().contains(method) == shown) {
            return;
        }
        if (!shown && chosen.get() == method) {
            chosen.set(MethodId.BEST);
        }
        methods.set(Arrays.stream(MethodId.values())
                .filter(any -> any == method ? shown : methods.get().contains(any))
                .toList());
    }
}
