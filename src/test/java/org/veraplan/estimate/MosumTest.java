package org.veraplan.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.veraplan.SharedFiles;

class MosumTest {
    private final Mosum test = new Mosum(20, 0.05);

    @Test
    void findsTheNilesChange() throws IOException {
        double[] flow = Files.readAllLines(SharedFiles.get("samples/tables/nile.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
        assertThat(test.changes(flow)).singleElement().satisfies(change -> {
            assertThat(change.after()).isEqualTo(28);
            assertThat(change.statistic()).isCloseTo(5.442908, within(1e-6));
        });
    }

    @Test
    void hasThePublishedThreshold() {
        assertThat(test.threshold(100)).isCloseTo(3.875577, within(1e-6));
    }

    @Test
    void findsEachStepOfAZigzag() {
        double[] values = IntStream.range(0, 150)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) + (i >= 50 && i < 100 ? 3 : 0))
                .toArray();
        // Both windows have variance 1, so T = 20 × 3 / sqrt(40).
        assertThat(test.changes(values)).extracting(Mosum.Change::after).containsExactly(50, 100);
        assertThat(test.changes(values).get(0).statistic()).isCloseTo(60 / Math.sqrt(40), within(1e-9));
    }

    @Test
    void findsNothingInTooFewOrEqualValues() {
        assertThat(test.changes(new double[] {0, 9})).isEmpty();
        assertThat(test.changes(new double[100])).isEmpty();
    }
}
