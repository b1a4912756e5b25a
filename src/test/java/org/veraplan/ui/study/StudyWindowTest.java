package org.veraplan.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.veraplan.patient.PatientRecord;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.study.MethodSummary;
import org.veraplan.ui.WindowTest;
import org.veraplan.ui.common.FilePicker;

class StudyWindowTest extends WindowTest implements FilePicker {
    private final List<PatientRecord> opened = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private Stage stage;

    @Override
    public void start(Stage primary) {
        // Its own stage, as the primary one would keep the study's size for the tests that follow.
        stage = new Stage();
        StudyWindow.show(stage, CLOCK, this, opened::add);
    }

    @Override
    public void stop() {
        stage.close();
    }

    @Override
    public Optional<Path> toOpen(String title, String kind, List<String> extensions) {
        return Optional.of(folder.resolve("cohort.csv"));
    }

    @Override
    public Optional<Path> toSave(String title, String kind, String suggestedName) {
        return Optional.of(folder.resolve(suggestedName));
    }

    private List<MethodSummary> summaries() {
        return lookup("#study-summary").<MethodSummary>queryTableView().getItems();
    }

    private void run(String cases) {
        interact(() -> lookup("#study-cases").queryTextInputControl().setText(cases));
        clickOn("#study-run");
        await(() -> !summaries().isEmpty());
    }

    @Test
    void runsPlotsExportsAndOpensACase() throws IOException {
        clickOn("#study-method-best");
        run("01-1, 02-2, 04-3");

        assertThat(summaries()).extracting(MethodSummary::method).containsExactly(MethodId.HC, MethodId.SUR);
        assertThat(lookup("#study-regression").queryLabeled().getText()).contains("R²", "3 cases");
        clickOn("#study-point-02-2").clickOn("04-3").type(KeyCode.UP, KeyCode.UP, KeyCode.ENTER);
        assertThat(opened)
                .extracting(patient -> patient.person().id())
                .containsExactly("SIM-02-2", "SIM-04-3", "SIM-01-1");
        clickOn("#study-export");
        assertThat(Files.readAllLines(folder.resolve("study.csv"))).hasSize(7);

        clickOn("#study-method-fixed");
        assertThat(summaries()).isEmpty();
        assertThat(lookup("#study-export").queryButton().isDisabled()).isTrue();
    }

    @Test
    void cancelEndsTheWorkers() {
        clickOn("#study-method-ip").clickOn("#study-run").clickOn("Cancel");

        assertThat(lookup("#study-status").queryLabeled().getText()).isEqualTo("Cancelled.");
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("study")));
        assertThat(summaries()).isEmpty();
    }

    @Test
    void runsAnotherCohortWithTheEditedSettings() throws IOException {
        Files.writeString(folder.resolve("cohort.csv"), "subject,gamma,beta,B,Vpat,lambda1\nA,0.4,0.9,880,4700,0.5\n");
        clickOn("#study-cohort").clickOn("Open a cohort…");
        clickOn("#study-method-best")
                .clickOn("#study-method-sur")
                .clickOn("#study-method-bb")
                .clickOn("#study-settings-bb");
        interact(() -> lookup("#BB_NODES").queryTextInputControl().setText("3"));
        clickOn("OK");

        run("");

        assertThat(summaries().get(1).outcomes()).singleElement().satisfies(outcome -> {
            assertThat(outcome.studyCase().id()).isEqualTo("A-1");
            assertThat(outcome.schedule().reason().english()).contains("in 3 nodes");
        });
    }
}
