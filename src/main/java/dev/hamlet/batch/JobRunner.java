package dev.hamlet.batch;

import java.util.List;
import java.util.function.Consumer;

/** Where jobs are done: on this machine's threads, or on a cluster. */
public interface JobRunner {
    /** Hands over each job's result exactly once, in any order, never two calls at a time. */
    void run(List<Job> jobs, BatchOptions options, Consumer<List<Result>> done);
}
