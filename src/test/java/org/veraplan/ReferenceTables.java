package org.veraplan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The reference results for the paper's cohort, in src/test/resources/reference. */
public final class ReferenceTables {
    private ReferenceTables() {}

    /** The cells of each row under the header. */
    public static List<String[]> rows(String name) {
        try (InputStream in = ReferenceTables.class.getResourceAsStream("/reference/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Integer> steps(String cell) {
        return cell.isEmpty()
                ? List.of()
                : Arrays.stream(cell.split(" ")).map(Integer::valueOf).toList();
    }
}
