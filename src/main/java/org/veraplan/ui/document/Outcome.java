package org.veraplan.ui.document;

import org.veraplan.text.Message;
import org.veraplan.planning.Plan;
import javafx.beans.property.ReadOnlyDoubleProperty;

/** How far one method has come. */
public sealed interface Outcome {
    /** Still at work. */
    record Running(ReadOnlyDoubleProperty fraction) implements Outcome {}

    /** Finished, though perhaps with no schedule. */
    record Done(Plan plan) implements Outcome {}

    /** Cancelled or refused, and why. */
    record Stopped(Message reason) implements Outcome {}
}
