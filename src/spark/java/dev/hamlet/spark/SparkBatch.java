package dev.hamlet.spark;

import dev.hamlet.cli.Main;

/** What {@code spark-submit} starts. It takes the arguments of {@code hamlet batch}. */
public final class SparkBatch {
    private SparkBatch() {}

    public static void main(String[] args) {
        int exitCode = Main.batchOn(new SparkRunner(), args);
        // On YARN, a driver that calls exit counts as failed whatever the code.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }
}
