package org.veraplan.ui.compare;

import javafx.scene.control.Label;
import org.veraplan.planning.Findings;
import org.veraplan.planning.Plan;
import org.veraplan.ui.common.Texts;

/** Whether a plan holds, in words, with a sign and in colour. */
final class StatusBadge extends Label {
    StatusBadge() {
        getStyleClass().add("status");
    }

    void show(Plan plan) {
        String status = Texts.of(Findings.status(plan));
        if (plan.schedule().verdict() == null) {
            show("✕ " + status, "none");
        } else if (!plan.isSound()) {
            show("⚠ " + status, "breaks");
        } else if (plan.isInDoubt()) {
            show("⚠ " + status, "doubtful");
        } else {
            show("✓ " + status, "holds");
        }
    }

    void showWaiting(String text) {
        show(text, "none");
    }

    private void show(String text, String look) {
        setText(text);
        if (!getStyleClass().contains(look)) {
            getStyleClass().setAll("label", "status", look);
        }
    }
}
