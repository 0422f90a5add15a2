package org.groundline.processing.internal.oscillators;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.groundline.processing.Progress;

/** Shares work among the threads of the pool that is running, or else the common one. */
final class Threads {
    private static final int REPORT_EVERY = 16;

    private Threads() {}

    /** Hands the items out one by one to a worker for each thread. */
    static <I> void share(List<I> group, Supplier<Consumer<I>> workers, Progress progress) {
        var next = new AtomicInteger();
        Runnable work = () -> {
            if (next.get() >= group.size()) {
                return;
            }
            Consumer<I> worker = workers.get();
            for (int i = next.getAndIncrement(); i < group.size(); i = next.getAndIncrement()) {
                if (i % REPORT_EVERY == 0) {
                    progress.report((double) i / group.size());
                }
                worker.accept(group.get(i));
            }
        };
        int threads = Math.min(available(), group.size());
        if (threads > 1) {
            IntStream.range(0, threads).parallel().forEach(thread -> work.run());
        } else {
            work.run();
        }
    }

    /** While a batch's jobs wait for a thread, none is to spare. */
    private static int available() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        if (pool == null) {
            return ForkJoinPool.getCommonPoolParallelism() + 1;
        }
        return pool.hasQueuedSubmissions() ? 1 : pool.getParallelism();
    }
}
