package org.veraplan.ui.common;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.ProgressIndicator;
import org.veraplan.task.Progress;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/** Runs work off the JavaFX thread. Callbacks come on that thread, and never after the job was cancelled there. */
public final class Background {
    private static final double PROGRESS_STEP = 0.01;
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "veraplan-background");
        thread.setDaemon(true);
        return thread;
    });

    private final DoubleProperty fraction = new SimpleDoubleProperty(ProgressIndicator.INDETERMINATE_PROGRESS);
    private final Progress progress = new Progress(this::report);
    private volatile double reported;
    private boolean cancelled;

    private Background() {}

    /** {@code onFault} gets the reason of an {@link InputException}. Any other failure also reaches the error dialog. */
    public static <T> Background run(Function<Progress, T> work, Consumer<T> onDone, Consumer<Message> onFault) {
        Background job = new Background();
        THREADS.execute(() -> {
            try {
                T result = work.apply(job.progress);
                job.deliver(() -> onDone.accept(result));
            } catch (InputException fault) {
                job.deliver(() -> onFault.accept(fault.reason()));
            } catch (RuntimeException | Error failure) {
                // Cancellation ends here too, and is not delivered.
                job.deliver(() -> {
                    Thread thread = Thread.currentThread();
                    onFault.accept(Message.of("window.background.failed"));
                    thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
                });
            }
        });
        return job;
    }

    /** From 0 to 1, and negative until the work has reported any. */
    public ReadOnlyDoubleProperty fraction() {
        return fraction;
    }

    public void cancel() {
        cancelled = true;
        progress.cancel();
    }

    private void report(double done) {
        if (Math.abs(done - reported) >= PROGRESS_STEP) {
            reported = done;
            deliver(() -> fraction.set(done));
        }
    }

    private void deliver(Runnable callback) {
        Platform.runLater(() -> {
            if (!cancelled) {
                callback.run();
            }
        });
    }
}
