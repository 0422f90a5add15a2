package org.groundline.ui.internal.work;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Runs one task at a time for someone who only wants the newest answer. Tasks that were overtaken while they waited
 * never run. One that is overtaken while it runs may finish if it is quick, so that a continuous drag still shows
 * frames; a slow one is cancelled. Use it on the UI thread.
 */
public final class LatestWork {
    private static final long PATIENCE_NANOS = 250_000_000;

    private final String name;
    private final boolean hidden;
    private Optional<Run<?>> running = Optional.empty();
    private Optional<Run<?>> waiting = Optional.empty();

    private LatestWork(String name, boolean hidden) {
        this.name = name;
        this.hidden = hidden;
    }

    /** For work that takes moments, and is not announced. */
    public static LatestWork quick(String name) {
        return new LatestWork(name, true);
    }

    /** For work that the user waits for: it shows its progress, and the user can cancel it. */
    public static LatestWork slow(String name) {
        return new LatestWork(name, false);
    }

    /** Runs a task, and hands its result or the one-line cause of its failure over on the UI thread. */
    public <T> void submit(Task<T> task, Consumer<T> done, Consumer<String> failed) {
        waiting = Optional.of(new Run<>(task, done, failed));
        running.ifPresentOrElse(run -> run.overtaken = true, this::startNext);
    }

    /** Drops all work: nothing that was submitted so far is handed over. */
    public void cancel() {
        running.ifPresent(run -> run.dropped = true);
        running = Optional.empty();
        waiting = Optional.empty();
    }

    private void startNext() {
        running = waiting;
        waiting = Optional.empty();
        running.ifPresent(Run::start);
    }

    private final class Run<T> {
        private final Task<T> task;
        private final Consumer<T> done;
        private final Consumer<String> failed;
        private volatile boolean overtaken;
        private volatile boolean dropped;
        private boolean answered;

        Run(Task<T> task, Consumer<T> done, Consumer<String> failed) {
            this.task = task;
            this.done = done;
            this.failed = failed;
        }

        void start() {
            long begun = System.nanoTime();
            Task<T> watched = progress -> task.run(fraction -> {
                if (dropped || overtaken && System.nanoTime() - begun > PATIENCE_NANOS) {
                    throw new CancellationException();
                }
                progress.report(fraction);
            });
            Background.start(
                    name,
                    hidden,
                    watched,
                    result -> answer(() -> done.accept(result)),
                    cause -> answer(() -> failed.accept(cause)),
                    this::end);
        }

        private void answer(Runnable delivery) {
            answered = true;
            if (!dropped) {
                delivery.run();
            }
        }

        private void end() {
            if (!answered && !overtaken) {
                answer(() -> failed.accept(name + " was cancelled."));
            }
            if (!dropped) {
                startNext();
            }
        }
    }
}
