package dev.hamlet.world;

import dev.hamlet.anvil.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Spreads independent work over threads. Results keep the order of the input, so thread count changes nothing. */
public record Parallel(int threads) {
    /** A thread may hold one chunk of the largest size, packed and unpacked, and some work on it. */
    private static final long HEAP_PER_THREAD = 5L * Limits.CHUNK_BYTES / 2;

    public Parallel atMost(long limit) {
        return new Parallel((int) Math.max(1, Math.min(threads, limit)));
    }

    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        int count = atMost(items.size())
                .atMost(Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD)
                .threads();
        if (count == 1) {
            return items.stream().map(work).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(count);
        try {
            List<Future<R>> futures = new ArrayList<>();
            items.forEach(item -> futures.add(pool.submit(() -> work.apply(item))));
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        } finally {
            pool.shutdownNow();
        }
    }
}
