package org.veraplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.veraplan.ReferenceTables;

class StudyCommandTest {
    @TempDir
    Path folder;

    private static CommandRun run(String line, Object... more) {
        return CommandRun.of(Stream.concat(Arrays.stream(line.split(" ", -1)), Arrays.stream(more))
                .toArray());
    }

    @Test
    void summarizesTheHeuristicAsTheReferenceTableDoes() {
        DoubleSummaryStatistics reference = ReferenceTables.rows("heuristic.csv").stream()
                .filter(row -> !row[3].isEmpty())
                .mapToDouble(row -> ReferenceTables.steps(row[4]).size())
                .summaryStatistics();

        JsonNode json = run("study --methods h,hc --rules paper --json").json();

        assertThat(json.get("cases")).hasSize(140);
        assertThat(json.at("/cases/32/case").asText()).isEqualTo("07-3");
        assertThat(json.at("/cases/32/schedules/1/method").asText()).isEqualTo("hc");
        assertThat(json.at("/summary/1/schedules").asLong()).isEqualTo(reference.getCount());
        assertThat(json.at("/summary/1/withinLimits").asInt()).isEqualTo(108);
        assertThat(json.at("/summary/1/draws/mean").asDouble()).isCloseTo(reference.getAverage(), within(1e-9));
    }

    @Test
    void flagsSetUpTable4() throws IOException {
        Path csv = folder.resolve("table4.csv");

        CommandRun run = run(
                "study --rules paper --cases 20-1 --days 103 --no-closures --weekdays mon,wed --steps-of-day 0 --methods h,ip --ip-seconds 600 --csv",
                csv);

        assertThat(run.out())
                .contains("103 days, paper rules")
                .containsPattern("h +1 +1 +0 +4.00 +1.00")
                .containsPattern("ip +1 +1 +1 +5.00 +0.00");
        assertThat(run.err()).contains("1 of 1 cases");
        String row = Files.readAllLines(csv).get(2);
        assertThat(row).startsWith("20-1,ip,within-limits,true,");
        assertThat(ReferenceTables.steps(row.substring(row.lastIndexOf(',') + 1)))
                .hasSize(5)
                .allMatch(step -> step % 42 == 0 || step % 42 == 12);
    }

    @Test
    void usesClinicRulesUnlessTold() {
        JsonNode draws = run("study --cases 02-2 --methods hc --json").json().at("/cases/0/schedules/0/draws");
        JsonNode mild =
                run("study --cases 01-1 --methods c --days 60 --json").json().at("/cases/0/schedules/0/draws");

        assertThat(draws).isNotEmpty().allMatch(draw -> draw.get("step").asInt() % 6 == 2 && !draw.has("date"));
        assertThat(mild)
                .isNotEmpty()
                .allMatch(draw -> draw.get("step").asInt() % 6 == 2
                        && draw.get("volumeMl").asDouble() < 100);
    }

    @Test
    void studiesANewCohortAndNeverOverwritesIt() throws IOException {
        Path cohort = folder.resolve("cohort.csv");
        assertThat(run("cohort --seed 3 --per-subject 1 --csv", cohort).status())
                .isZero();
        String written = Files.readString(cohort);
        Files.writeString(cohort, written, StandardCharsets.UTF_16);

        assertThat(run("study --methods h --rules paper --json --cohort", cohort)
                        .json()
                        .at("/summary/0/schedules")
                        .asInt())
                .isEqualTo(28);
        assertThat(run("study --methods h --cohort", cohort, "--csv", cohort).status())
                .isEqualTo(2);
        assertThat(Files.readString(cohort, StandardCharsets.UTF_16)).isEqualTo(written);
    }

    @Test
    void aFaultyCohortIsNamedWithItsLine() throws IOException {
        Path cohort = Files.writeString(
                folder.resolve("bad.csv"), "subject,gamma,beta,B,Vpat,lambda1\n01,0.4,x,800,5000,0.5\n");

        assertThat(run("study --cohort", cohort).err()).contains(cohort + ": line 2: beta");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            study --cases 29-1                            | no case “29-1”
            study --methods hcc                           | no method “hcc”
            study --methods mine                          | needs a patient file
            study --days 0                                | Horizon in days must be from 1
            study --weekdays MON,XYZ                      | “XYZ” is not a weekday
            study --steps-of-day 6                        | steps 0 to 5
            study --rules paper --min-gap 3               | no minimum gap
            study --dp-offset 0.7                         | Rounding offset must be from 0 to 0.49
            study --ip-seconds NaN                        | Time limit in seconds must be from
            study --methods dp --dp-grid 1200 --cases 01-1 | Choose at most
            study --csv no/such/folder.csv                | No file can be written there
            cohort --per-subject 0                        | 1 to 100 cases
            """)
    void refusesBadInputWithOneMessage(String line, String message) {
        CommandRun run = run(line);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(message);
    }
}
