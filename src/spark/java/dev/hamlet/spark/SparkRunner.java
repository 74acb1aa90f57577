package dev.hamlet.spark;

import dev.hamlet.batch.BatchOptions;
import dev.hamlet.batch.Job;
import dev.hamlet.batch.JobRunner;
import dev.hamlet.batch.Result;
import dev.hamlet.batch.Worker;
import dev.hamlet.error.HamletException;
import dev.hamlet.error.WorkFailedException;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.collection.Iterator;
import scala.runtime.BoxedUnit;

/**
 * Does jobs on Spark's executors. Only the driver writes results, and Spark hands it one answer for each task however
 * often that task ran.
 */
final class SparkRunner implements JobRunner {
    /** A task surveys its site anew, and a lost task loses its work. This many keep both costs small. */
    private static final int MOST_JOBS_PER_TASK = 50;

    private static final int TASKS_PER_CORE = 4;
    /** Keeps the results of one Spark job far below the default {@code spark.driver.maxResultSize}. */
    private static final int JOBS_PER_WAVE = 100_000;

    /** The one item of a partition. */
    private static final class Only<T> implements Function1<Iterator<T>, T>, Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public T apply(Iterator<T> partition) {
            return partition.next();
        }
    }

    @Override
    public void run(List<Job> jobs, BatchOptions options, Consumer<List<Result>> done) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "hamlet batch")
                // Kryo, which a cluster may have as its default, cannot make records.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            for (List<Job> wave : slices(jobs, JOBS_PER_WAVE)) {
                runWave(spark, wave, options, done);
            }
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            // Scala throws SparkException, a checked one, undeclared.
            throw failure(e);
        }
    }

    private static void runWave(
            JavaSparkContext spark, List<Job> jobs, BatchOptions options, Consumer<List<Result>> done) {
        int even = jobs.size() / (TASKS_PER_CORE * spark.defaultParallelism());
        List<List<Job>> tasks = slices(jobs, Math.max(1, Math.min(MOST_JOBS_PER_TASK, even)));
        JavaRDD<List<Result>> results = spark.parallelize(tasks, tasks.size()).map(task -> work(task, options));
        // Unlike collect, this hands over each task's results as it ends, so a killed driver keeps them.
        spark.sc()
                .runJob(
                        results.rdd(),
                        new Only<>(),
                        (Object partition, List<Result> finished) -> {
                            done.accept(finished);
                            return BoxedUnit.UNIT;
                        },
                        results.classTag());
    }

    private static List<Result> work(List<Job> task, BatchOptions options) {
        try (Worker worker = new Worker(options)) {
            return task.stream().map(worker::run).toList();
        }
    }

    private static List<List<Job>> slices(List<Job> jobs, int size) {
        List<List<Job>> slices = new ArrayList<>();
        for (int start = 0; start < jobs.size(); start += size) {
            slices.add(List.copyOf(jobs.subList(start, Math.min(jobs.size(), start + size))));
        }
        return slices;
    }

    private static HamletException failure(Exception e) {
        if (e instanceof SparkException && e.getCause() instanceof HamletException known) {
            return known;
        }
        String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return new WorkFailedException(
                "finish the batch on Spark",
                new IOException(reason, e),
                "Finished jobs are kept; submit the same command again.");
    }
}
