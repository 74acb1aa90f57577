package dev.hamlet.cli;

import dev.hamlet.Hamlet;
import dev.hamlet.OpenWorld;
import dev.hamlet.geom.Area;
import dev.hamlet.metrics.Evaluation;
import dev.hamlet.metrics.Metric;
import dev.hamlet.metrics.Metrics;
import dev.hamlet.metrics.Settlement;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.Plural;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Measures any settlement from its blocks, by comparing a world before and after.",
        footer = {
            "",
            "Examples:",
            "  hamlet evaluate saves/MyWorld saves/MyVillage",
            "  hamlet evaluate before after --area -64,-64,191,191 --metrics narrative,beds",
            "",
            "docs/evaluation.md defines each metric."
        })
final class EvaluateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "BEFORE", description = "The world without the settlement.")
    Path before;

    @Parameters(index = "1", paramLabel = "AFTER", description = "The same world with it.")
    Path after;

    @Mixin
    SiteOptions site;

    @Option(names = "--dimension", paramLabel = "ID", description = "Such as the_end (default: the overworld).")
    @Nullable
    String dimension;

    @Option(
            names = "--metrics",
            paramLabel = "NAME",
            split = ",",
            description = "Metrics, or groups of them such as narrative (default: all).")
    List<String> names = new ArrayList<>();

    @Override
    void run(Console console) {
        List<Metric> metrics = Metrics.named(names);
        Optional<Area> area = site.area();
        try (OpenWorld was = open(before);
                OpenWorld is = open(after)) {
            Evaluation evaluation = Evaluation.of(Settlement.between(was.world(), is.world(), area), metrics);
            console.warn(evaluation.warnings());
            console.result(fields(evaluation), () -> table(evaluation));
        }
    }

    private OpenWorld open(Path world) {
        return (dimension == null ? Hamlet.of(world) : Hamlet.of(world).inDimension(dimension)).open();
    }

    private static List<String> table(Evaluation evaluation) {
        List<String> lines = new ArrayList<>();
        lines.add(Plural.of(evaluation.changedBlocks(), "block") + " changed"
                + evaluation.extent().map(area -> " in " + area).orElse(""));
        evaluation.byGroup().forEach((group, figures) -> {
            lines.add("");
            lines.add(group.id());
            figures.forEach(figure -> lines.add(String.format(
                    Locale.ROOT, "  %-24s %s", figure.name(), figure.text().orElse("-"))));
        });
        return lines;
    }

    private static Map<String, Object> fields(Evaluation evaluation) {
        Map<String, Object> fields =
                JsonText.object("changedBlocks", evaluation.changedBlocks(), "extent", evaluation.extent());
        evaluation.byGroup().forEach((group, figures) -> {
            Map<String, Object> values = new LinkedHashMap<>();
            figures.forEach(figure -> values.put(figure.name(), figure.text().map(BigDecimal::new)));
            fields.put(group.id(), values);
        });
        fields.put("warnings", evaluation.warnings());
        return fields;
    }
}
