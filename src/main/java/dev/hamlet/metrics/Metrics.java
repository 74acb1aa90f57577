package dev.hamlet.metrics;

import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** Finds metrics by name: Hamlet's own, and those that {@link ServiceLoader} finds on the class path. */
public final class Metrics {
    private static final String ALL = "all";
    private static final String NONE = "none";

    private Metrics() {}

    /** Group by group; within a group Hamlet's own come first, and the others by name. */
    public static List<Metric> all() {
        List<Metric> added = new ArrayList<>();
        try {
            ServiceLoader.load(Metric.class).forEach(added::add);
        } catch (ServiceConfigurationError e) {
            throw new UsageException("A metric on the class path cannot be loaded: " + e.getMessage() + ".");
        }
        added.sort(Comparator.comparing(Metric::name));
        List<Metric> all = new ArrayList<>(StandardMetrics.all());
        all.addAll(added);
        all.sort(Comparator.comparing(Metric::group));
        Set<String> taken = new HashSet<>(collectiveNames());
        for (Metric metric : all) {
            if (!metric.name().matches("[A-Za-z][\\w-]*")
                    || !taken.add(metric.name().toLowerCase(Locale.ROOT))) {
                throw new UsageException("The metric " + metric.getClass().getName() + " is named '" + metric.name()
                        + "', which is taken or is not one word. Rename it, or take it off the class path.");
            }
        }
        return List.copyOf(all);
    }

    /** Each name is a metric's, a group's, {@code all} or {@code none}, in any letter case. No names mean all. */
    public static List<Metric> named(List<String> names) {
        List<Metric> all = all();
        List<String> words = names.stream().map(String::strip).toList();
        List<String> known = collectiveNames();
        all.forEach(metric -> known.add(metric.name()));
        for (String word : words) {
            if (known.stream().noneMatch(word::equalsIgnoreCase)) {
                throw new UsageException("There is no metric '" + word + "'." + Spelling.didYouMean(word, known)
                        + " The choices are: " + String.join(", ", known) + ".");
            }
        }
        return all.stream()
                .filter(metric -> words.isEmpty() || words.stream().anyMatch(word -> selects(word, metric)))
                .toList();
    }

    private static boolean selects(String word, Metric metric) {
        return word.equalsIgnoreCase(ALL)
                || word.equalsIgnoreCase(metric.name())
                || word.equalsIgnoreCase(metric.group().id());
    }

    private static List<String> collectiveNames() {
        List<String> names = new ArrayList<>(List.of(ALL, NONE));
        Arrays.stream(MetricGroup.values()).forEach(group -> names.add(group.id()));
        return names;
    }
}
