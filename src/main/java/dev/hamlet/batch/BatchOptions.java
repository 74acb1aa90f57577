package dev.hamlet.batch;

import java.io.Serializable;
import java.util.List;

/**
 * What holds for every job of a run.
 *
 * @param metrics names that {@link Metrics#named} takes
 * @param writes false to make every job a dry run
 */
public record BatchOptions(List<String> metrics, boolean writes) implements Serializable {}
