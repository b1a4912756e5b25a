package org.veraplan.ui.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.veraplan.io.study.StudyFiles;
import org.veraplan.patient.PlanSettings;
import org.veraplan.schedule.Rules;
import org.veraplan.schedule.catalog.MethodId;
import org.veraplan.schedule.catalog.MethodSettings;
import org.veraplan.study.Cohort;
import org.veraplan.study.PaperCalendar;
import org.veraplan.study.Study;
import org.veraplan.study.StudyCase;
import org.veraplan.study.StudyResult;
import org.veraplan.text.InputException;
import org.veraplan.text.Product;
import org.veraplan.ui.common.Background;
import org.veraplan.ui.common.Dialogs;
import org.veraplan.ui.common.FilePicker;
import org.veraplan.ui.common.Texts;
import org.veraplan.ui.methods.MethodSettingsDialog;

/** What the study window is set to, and what its buttons do. */
final class StudyController {
    final ObservableSet<MethodId> methods =
            FXCollections.observableSet(EnumSet.of(MethodId.BEST, MethodId.HC, MethodId.SUR));
    final BooleanProperty paperRules = new SimpleBooleanProperty(true);
    /** Ids apart by commas; empty for all. */
    final StringProperty cases = new SimpleStringProperty("");

    final ObjectProperty<@Nullable Path> cohortFile = new SimpleObjectProperty<>();
    final BooleanProperty running = new SimpleBooleanProperty();
    final DoubleProperty fraction = new SimpleDoubleProperty();
    final StringProperty status = new SimpleStringProperty(Texts.get("study.window.ready"));
    /** Null unless it belongs to the present choices. */
    final ObjectProperty<@Nullable StudyResult> result = new SimpleObjectProperty<>();

    private final Window window;
    private final FilePicker files;
    private Cohort cohort = Cohort.paper();
    private MethodSettings settings = MethodSettings.DEFAULT;
    private @Nullable Background job;

    StudyController(Window window, FilePicker files) {
        this.window = window;
        this.files = files;
        methods.addListener((SetChangeListener<MethodId>) change -> discard());
        paperRules.addListener((observable, old, now) -> discard());
        cases.addListener((observable, old, now) -> discard());
    }

    void run() {
        showingFault(() -> {
            Study study = study();
            result.set(null);
            Background started = Background.run(
                    study::run,
                    done -> {
                        finish(Texts.of(study.description()));
                        result.set(done);
                    },
                    fault -> finish(Texts.of(fault)));
            job = started;
            fraction.bind(started.fraction());
            running.set(true);
            status.set(Texts.get("study.window.running", study.description()));
        });
    }

    void cancel() {
        if (job != null) {
            job.cancel();
            finish(Texts.get("study.window.cancelled"));
        }
    }

    void editSettings(MethodId method) {
        MethodSettingsDialog.edit(window, method, settings)
                .filter(edited -> !edited.equals(settings))
                .ifPresent(edited -> {
                    settings = edited;
                    discard();
                });
    }

    void chooseCohort() {
        files.toOpen(
                        Texts.get("study.window.openCohort"),
                        Texts.get("study.window.csvKind"),
                        List.of("csv", "tsv", "txt"))
                .ifPresent(this::useCohort);
    }

    /** With no file, the paper's. */
    void useCohort(@Nullable Path file) {
        showingFault(() -> {
            cohort = StudyFiles.readCohort(file);
            cohortFile.set(file);
            discard();
        });
    }

    void export() {
        StudyResult shown = Objects.requireNonNull(result.get());
        files.toSave(Texts.get("study.window.export"), Texts.get("study.window.csvKind"), "study.csv")
                .ifPresent(file -> showingFault(() -> {
                    StudyFiles.requireWritable(file, cohortFile.get());
                    StudyFiles.write(file, shown);
                }));
    }

    private Study study() {
        List<StudyCase> chosen = Arrays.stream(cases.get().split("[,;]", -1))
                .filter(id -> !id.isBlank())
                .map(cohort::get)
                .toList();
        Rules rules = paperRules.get() ? Rules.PAPER : Rules.clinic(PlanSettings.DEFAULT.minGapDays());
        return new Study(
                chosen.isEmpty() ? cohort.cases() : chosen,
                List.copyOf(methods),
                settings,
                rules,
                PaperCalendar.year());
    }

    private void discard() {
        result.set(null);
        status.set(Texts.get("study.window.ready"));
    }

    private void finish(String text) {
        job = null;
        running.set(false);
        status.set(text);
    }

    private void showingFault(Runnable action) {
        try {
            action.run();
        } catch (InputException fault) {
            Dialogs.error(window, Texts.get("study.window.title", Product.NAME), fault.reason());
        }
    }
}
