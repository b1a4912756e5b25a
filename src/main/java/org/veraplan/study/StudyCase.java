package org.veraplan.study;

import org.veraplan.model.Model;
import org.veraplan.schedule.Problem;
import org.veraplan.schedule.Rules;

/** One simulated patient of a cohort. The id {@code 07-3} is subject 07 with its third λ. */
public record StudyCase(String id, Model model, double bloodVolumeMl) {
    /** On the paper's calendar. */
    public Problem problem(Rules rules) {
        return Problem.standard(model, bloodVolumeMl, rules, PaperCalendar.year());
    }
}
