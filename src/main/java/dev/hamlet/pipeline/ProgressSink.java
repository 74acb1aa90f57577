package dev.hamlet.pipeline;

/** Hears how far long work has come, from any thread. */
public interface ProgressSink {
    void advanced(String task, long done, long total);
}
