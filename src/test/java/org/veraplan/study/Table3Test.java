package org.veraplan.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.veraplan.model.Model;

class Table3Test {
    @ParameterizedTest
    @CsvSource({"0.6,0.3,0.89,768.25,1314.20", "0.2,0.1,0.62,501.04,607.02", "0.2,0.1,0.61,540.17,650.21"})
    void thePrintedSteadyStateLiesWithinTheRoundingOfLambda(
            double beta, double gamma, double lambda, double base, double printed) {
        assertThat(printed)
                .isBetween(
                        new Model(beta, gamma, lambda - 0.005, base).untreatedThbG(),
                        new Model(beta, gamma, lambda + 0.005, base).untreatedThbG());
    }
}
