package dev.hamlet.batch;

import dev.hamlet.error.UsageException;
import dev.hamlet.world.Parallel;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The threads of this process. */
public record LocalRunner(int threads) implements JobRunner {
    private static final long HEAP_PER_THREAD = 160L << 20;

    public LocalRunner {
        if (threads < 1) {
            throw new UsageException("--threads must be 1 or more, not " + threads + ".");
        }
    }

    /** One thread for each core, as far as the heap allows. */
    public static LocalRunner fitting() {
        Runtime runtime = Runtime.getRuntime();
        return new LocalRunner(
                (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD)));
    }

    @Override
    public void run(List<Job> jobs, BatchOptions options, Consumer<List<Result>> done) {
        AtomicInteger next = new AtomicInteger();
        Parallel parallel = new Parallel(threads).atMost(jobs.size());
        try (Worker worker = new Worker(options)) {
            parallel.map(IntStream.range(0, parallel.threads()).boxed().toList(), thread -> {
                try {
                    for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
                        Result result = worker.run(jobs.get(i));
                        synchronized (next) {
                            done.accept(List.of(result));
                        }
                    }
                } finally {
                    // If results cannot be kept, the other threads stop too.
                    next.set(jobs.size());
                }
                return thread;
            });
        }
    }
}
