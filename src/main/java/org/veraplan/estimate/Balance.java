package org.veraplan.estimate;

import org.veraplan.model.Model;

/** The model's closed forms for a marrow that has had time to adjust. They shape the prior and the proposals. */
final class Balance {
    private Balance() {}

    /** The tHb, as a multiple of B, that settles when draws take this share of the blood each day. */
    static double level(Model model, double lossPerDay) {
        double death = model.beta() * Model.ALPHA;
        double a = feedback(model);
        double b = outflow(model) - a;
        double c = model.beta() * Model.K1 * death / (death + lossPerDay);
        double root = Math.sqrt(b * b + 4 * a * c);
        return b >= 0 ? 2 * c / (b + root) : (root - b) / (2 * a);
    }

    /** Red cells made per red cell that dies, with tHb held at this multiple of B. Infinite if it cannot be held. */
    static double renewal(Model model, double level) {
        double drain = outflow(model) + feedback(model) * (level - 1);
        return drain > 0 ? model.beta() * Model.K1 / (drain * level) : Double.POSITIVE_INFINITY;
    }

    /** The inverse of {@link #level}. */
    static double lossPerDay(Model model, double level) {
        return model.beta() * Model.ALPHA * (renewal(model, level) - 1);
    }

    private static double feedback(Model model) {
        return (1 - model.lambda()) * model.gamma();
    }

    private static double outflow(Model model) {
        return model.beta() * (Model.K1 - model.lambda() / 10);
    }
}
