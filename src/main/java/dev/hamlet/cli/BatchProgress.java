package dev.hamlet.cli;

import dev.hamlet.batch.Batch;
import dev.hamlet.text.Plural;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Tells how far a batch is: with a bar on a terminal, and in a log with a line every few seconds, then once a minute. */
final class BatchProgress implements Batch.Progress, AutoCloseable {
    private final Progress bar;
    private final boolean logs;
    private final Console console;
    private final long start = System.nanoTime();
    private int doneAtStart = -1;
    private long nextSecond = 3;

    BatchProgress(Console console) {
        this.console = console;
        this.bar = console.progress("villages");
        this.logs = !console.quiet() && !Terminal.of(Terminal.ERROR).attached();
    }

    @Override
    public void warn(String warning) {
        console.warn(List.of(warning));
    }

    @Override
    public void advanced(int done, int total) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
        if (doneAtStart < 0) {
            doneAtStart = done;
            if (done > 0 && !console.quiet()) {
                console.err()
                        .println(done + " of " + Plural.of(total, "job") + (done == 1 ? " was" : " were")
                                + " done before");
            }
        } else if (logs && seconds >= nextSecond && done < total && done > doneAtStart) {
            long left = seconds * (total - done) / (done - doneAtStart);
            console.err()
                    .println(done + " of " + total + " jobs done, about "
                            + (left < 120 ? left + " s" : left / 60 + " min") + " left");
            nextSecond = seconds + Math.min(60, 3 + seconds / 4);
        }
        bar.update(done - doneAtStart, total - doneAtStart);
        console.err().flush();
        if (done == total) {
            bar.close();
        }
    }

    @Override
    public void close() {
        bar.close();
    }
}
