package org.veraplan.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.veraplan.model.Model;

/** Simulated patients. */
public record Cohort(List<StudyCase> cases) {
    public Cohort {
        cases = List.copyOf(cases);
    }

    /** The paper's Table 2 as printed: 28 subjects with five values of λ each. */
    public static Cohort paper() {
        try (InputStream in = Objects.requireNonNull(Cohort.class.getResourceAsStream("cohort.csv"))) {
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Cohort parse(String csv) {
        List<StudyCase> cases = new ArrayList<>();
        csv.lines().skip(1).map(line -> line.split(",", -1)).forEach(cells -> {
            for (int i = 5; i < cells.length; i++) {
                Model model = new Model(
                        Double.parseDouble(cells[2]),
                        Double.parseDouble(cells[1]),
                        Double.parseDouble(cells[i]),
                        Double.parseDouble(cells[3]));
                cases.add(new StudyCase(cells[0] + "-" + (i - 4), model, Double.parseDouble(cells[4])));
            }
        });
        return new Cohort(cases);
    }

    public StudyCase get(String id) {
        return cases.stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
    }
}
