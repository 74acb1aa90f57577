package dev.hamlet.terrain;

/** Hears how many of a task's parts are done. */
@FunctionalInterface
public interface ScanProgress {

    void counted(long done, long total);
}
