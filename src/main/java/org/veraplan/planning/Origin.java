package org.veraplan.planning;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.veraplan.estimate.Fit;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.text.Message;

/**
 * Where a plan starts from: the parameters, and the state at the beginning of its first date.
 *
 * @param source in words, where parameters and state came from
 * @param fit null where the parameters are stated
 */
public record Origin(
        Model model,
        LocalDate date,
        State state,
        Message source,
        @Nullable Fit fit,
        List<Message> warnings) {
    public Origin {
        warnings = List.copyOf(warnings);
    }
}
