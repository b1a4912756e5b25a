package org.veraplan.estimate;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/** A count beside the fitted course on its date. */
public record Residual(LocalDate date, double countThbG, double fittedThbG) {
    /** Fewer counts than this can be matched by almost any course. */
    private static final int LEAST_FOR_R2 = 3;

    /** How far the count lies over the course, in percent of the course. */
    public double percent() {
        return 100 * (countThbG / fittedThbG - 1);
    }

    /** Empty where the counts are too few, or all alike. */
    static OptionalDouble r2(List<Residual> residuals) {
        DoubleSummaryStatistics counts =
                residuals.stream().mapToDouble(Residual::countThbG).summaryStatistics();
        if (residuals.size() < LEAST_FOR_R2 || counts.getMin() == counts.getMax()) {
            return OptionalDouble.empty();
        }
        double total = 0;
        double unexplained = 0;
        for (Residual residual : residuals) {
            total += Math.pow(residual.countThbG - counts.getAverage(), 2);
            unexplained += Math.pow(residual.countThbG - residual.fittedThbG, 2);
        }
        return OptionalDouble.of(1 - unexplained / total);
    }
}
