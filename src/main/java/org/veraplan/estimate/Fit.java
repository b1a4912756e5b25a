package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.patient.DateRange;
import org.veraplan.text.Message;

/** What the counts say about a patient. Each parameter's estimate is that of {@link #model}. */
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

    /**
     * The fitted course from the start of the stretch to the start of the plan. Where counts on a drug follow the
     * stretch, it ends with the stretch.
     */
    Band past();

    /** One for each fitted count, against the median course. */
    List<Residual> residuals();

    /** The first count after the latest change that the test found, whether or not the physician overruled it. */
    Optional<LocalDate> changePoint();

    /** The parameters to plan with. From {@link #startState} they follow the median forecast. */
    Model model();

    /** At the beginning of the plan's first day. */
    State startState();

    Forecast forecast();

    /** Whether the latest count is so far from its forecast that it should be repeated. */
    boolean doubtsLatestCount();

    List<Message> warnings();
}
