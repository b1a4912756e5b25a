package org.veraplan.estimate;

import java.util.OptionalDouble;
import org.veraplan.patient.DateRange;

/** What the counts say about a patient. */
public interface Fit {
    Interval beta();

    Interval gamma();

    Interval lambda();

    Interval baseThbG();

    Interval untreatedThbG();

    /** Empty where the counts are too few to have one. */
    OptionalDouble r2();

    /** The dates whose counts were fitted. */
    DateRange stretch();

    /** The fitted course from the start of the stretch to the start of the plan. */
    Band past();
}
