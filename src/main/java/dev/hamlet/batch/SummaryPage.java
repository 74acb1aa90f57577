package dev.hamlet.batch;

import dev.hamlet.metrics.Metric;
import dev.hamlet.metrics.Metrics;
import dev.hamlet.text.Plural;
import dev.hamlet.text.TextFiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The page that compares a batch's presets. It has no script, and loads nothing but its own pictures. */
final class SummaryPage {
    static final String FILE = "summary.html";
    private static final int BARS = 20;
    private static final int BAR_WIDTH = 6;
    private static final int CHART_HEIGHT = 26;

    private final Summary summary;
    private final ContactSheet sheet;
    private final Map<String, Summary.Group> presets = new LinkedHashMap<>();
    private final StringBuilder page = new StringBuilder();

    SummaryPage(Summary summary, ContactSheet sheet) {
        this.summary = summary;
        this.sheet = sheet;
        presets.putAll(summary.presets());
        presets.values().removeIf(group -> group.count(Status.OK) == 0);
    }

    String html() {
        page.append(TextFiles.resource(SummaryPage.class, "summary-head.html"));
        add(
                "<p>%s: %s, %s with no room, %s failed. Hamlet %s. Every row is in <a href=\"results.csv\">results.csv</a>.</p>",
                Plural.of(summary.jobs(), "job"),
                Plural.of(summary.count(Status.OK), "village"),
                summary.count(Status.NO_ROOM),
                summary.count(Status.FAILED),
                String.join(" and ", summary.versions()));
        if (!presets.isEmpty()) {
            comparison();
            pictures();
        }
        if (!summary.failures().isEmpty()) {
            failures();
        }
        return page.append("</body></html>\n").toString();
    }

    private void comparison() {
        add(
                "<h2>Presets</h2><p>Each cell gives the mean with its 95%% confidence interval (Student's t), over the distribution of the villages. The charts of a row share one scale, and the orange line is the interval. It speaks of these worlds and settings only: compare presets that were given the same jobs.</p>");
        add("<div class=\"wide\"><table><thead><tr><th>Measure</th><th>Scale</th>");
        presets.forEach((name, group) -> add(
                "<th>%s<small>%s built, %s not</small></th>",
                name, group.count(Status.OK), group.count(Status.NO_ROOM) + group.count(Status.FAILED)));
        add("</tr></thead><tbody>");
        Map<String, String> groups = Metrics.all().stream()
                .collect(Collectors.toMap(Metric::name, metric -> metric.group().id()));
        String heading = "";
        for (String measure : summary.measures()) {
            String group = groups.getOrDefault(measure, "size and time");
            if (!group.equals(heading)) {
                add("<tr class=\"group\"><th colspan=\"%s\">%s</th></tr>", presets.size() + 2, group);
                heading = group;
            }
            row(measure);
        }
        add("</tbody></table></div>");
    }

    private void row(String measure) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        presets.values().forEach(group -> range.combine(group.sample(measure).range()));
        add(
                "<tr><th>%s</th><td><small>%s</small></td>",
                measure, range.getCount() == 0 ? "" : rounded(range.getMin(), 3) + " to " + rounded(range.getMax(), 3));
        for (Summary.Group group : presets.values()) {
            Sample sample = group.sample(measure);
            if (sample.size() == 0) {
                add("<td>–</td>");
            } else {
                add(
                        "<td title=\"%s\">%s <span>%s</span>",
                        Plural.of(sample.size(), "village"),
                        rounded(sample.mean(), 3),
                        sample.size() < 2 ? "" : "± " + rounded(sample.margin(), 2));
                chart(sample, range.getMin(), range.getMax());
                add("</td>");
            }
        }
        add("</tr>");
    }

    private void chart(Sample sample, double low, double high) {
        int[] counts = sample.histogram(low, high, BARS);
        int tallest = Arrays.stream(counts).max().orElseThrow();
        int width = BARS * BAR_WIDTH;
        add(
                "<svg width=\"%s\" height=\"%s\" role=\"img\" aria-label=\"distribution\"><path class=\"axis\" d=\"M0 %s.5h%s\"/>",
                width, CHART_HEIGHT + 6, CHART_HEIGHT, width);
        for (int i = 0; i < BARS; i++) {
            int height = (int) Math.ceil((double) CHART_HEIGHT * counts[i] / tallest);
            if (height > 0) {
                add(
                        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/>",
                        i * BAR_WIDTH, CHART_HEIGHT - height, BAR_WIDTH - 1, height);
            }
        }
        if (sample.size() > 1 && high > low) {
            double scale = width / (high - low);
            add(
                    "<path class=\"interval\" d=\"M%s %sH%s\"/>",
                    Math.round((sample.mean() - sample.margin() - low) * scale),
                    CHART_HEIGHT + 4,
                    Math.round((sample.mean() + sample.margin() - low) * scale));
        }
        add("</svg>");
    }

    private void pictures() {
        add("<h2>Villages</h2>");
        for (String preset : presets.keySet()) {
            add("<h3>%s</h3><div class=\"sheet\">", preset);
            for (Summary.Exhibit exhibit : summary.exhibits) {
                Job job = exhibit.job();
                String name = exhibit.result().get(ResultField.NAME);
                sheet.link(exhibit.result())
                        .filter(link -> job.row().preset().equals(preset))
                        .ifPresent(link -> add(
                                "<figure><a href=\"%s\"><img src=\"%s\" alt=\"%s\"></a><figcaption>%s, %s<small>job %s, seed %s, %s</small></figcaption></figure>",
                                link,
                                link,
                                name,
                                name,
                                Plural.of(exhibit.result().get(ResultField.BUILDINGS), "building"),
                                job.number(),
                                job.seed(),
                                job.row().world()));
            }
            add("</div>");
        }
    }

    private void failures() {
        add(
                "<h2>Jobs that made no village%s</h2><table><tr><th>Job</th><th>World</th><th>Seed</th><th>Reason</th></tr>",
                summary.jobs() - summary.count(Status.OK) > Summary.FAILURES_NAMED
                        ? " (the first " + Summary.FAILURES_NAMED + ")"
                        : "");
        summary.failures()
                .forEach(failure -> add(
                        "<tr><td>%s</td><td>%s</td><td>%s</td><td class=\"prose\">%s</td></tr>",
                        failure.job(), failure.world(), failure.seed(), failure.reason()));
        add("</table>");
    }

    /** Every value is escaped. */
    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String markup, Object... values) {
        page.append(String.format(
                        Locale.ROOT,
                        markup,
                        Arrays.stream(values).map(SummaryPage::escaped).toArray()))
                .append('\n');
    }

    private static String escaped(Object value) {
        return value.toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String rounded(double value, int digits) {
        return Math.abs(value) >= 100
                ? Long.toString(Math.round(value))
                : new BigDecimal(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
