package dev.hamlet.metrics;

import dev.hamlet.block.Kind;
import dev.hamlet.block.Sites;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Hamlet's own metrics, which {@code docs/evaluation.md} defines. A share of nothing is NaN, and so has no value. */
final class StandardMetrics {
    private record Formula(String name, MetricGroup group, ToDoubleFunction<Settlement> formula) implements Metric {
        @Override
        public OptionalDouble measure(Settlement settlement) {
            double value = formula.applyAsDouble(settlement);
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        }
    }

    private record Section(MetricGroup group, List<Metric> metrics) {
        Section add(String name, ToDoubleFunction<Settlement> formula) {
            metrics.add(new Formula(name, group, formula));
            return this;
        }
    }

    private StandardMetrics() {}

    static List<Metric> all() {
        List<Metric> all = new ArrayList<>();
        new Section(MetricGroup.ADAPTABILITY, all)
                .add("cutVolume", s -> s.earth().cut())
                .add("fillVolume", s -> s.earth().fill())
                .add("groundMovedShare", s -> s.earth().movedShare())
                .add("treesFelled", EarthMoved::treesFelled)
                .add("localMaterialShare", s -> s.sourcing().shareOfBlocks())
                .add("manMadeOverwritten", BlockCensus::manMadeOverwritten);
        new Section(MetricGroup.FUNCTIONALITY, all)
                .add("doors", s -> s.census().doors().size())
                .add("doorsReachableShare", s -> s.walks().doorsReachable())
                .add("doorsNoJumpShare", s -> s.walks().doorsWithoutJump())
                .add("meanJumps", s -> s.walks().meanJumps())
                .add("meanDetour", s -> s.walks().meanDetour())
                .add("beds", s -> s.census().beds().size())
                .add("bedsReachableShare", s -> s.walks().bedsReachable())
                .add("jobSites", s -> s.census().count(Sites::isWorkstation))
                .add("lights", s -> s.census().lights().size())
                .add("litShare", s -> s.lamplight().litShare(floor -> true))
                .add("indoorLitShare", s -> s.lamplight().litShare(s.buildings()::isIndoors))
                .add("villagers", StandardMetrics::villagers)
                .add("bedsPerVillager", s -> s.census().beds().size() / villagers(s))
                .add("jobsPerVillager", s -> s.census().count(Sites::isWorkstation) / villagers(s));
        new Section(MetricGroup.NARRATIVE, all)
                .add("signs", s -> s.census().count(block -> block.kind() == Kind.SIGN))
                .add("signWords", s -> s.writtenTexts().signWords())
                .add("books", s -> s.writtenTexts().books())
                .add("bookWords", s -> s.writtenTexts().bookWords())
                .add("names", s -> s.writtenTexts().names())
                .add("stockedContainers", s -> s.writtenTexts().stockedContainers());
        new Section(MetricGroup.AESTHETICS, all)
                .add("roofedBuildings", s -> s.buildings().count())
                .add("distinctShapes", s -> s.buildings().distinctShapes())
                .add("meanFootprint", s -> s.buildings().meanFootprint())
                .add("meanHeight", s -> s.buildings().meanHeight())
                .add("blockKinds", s -> s.census().byName().size());
        new Section(MetricGroup.PUBLISHED, all)
                .add(
                        "lightFrequency",
                        s -> s.census().lights().size() / s.census().total())
                .add("defenceFrequency", s -> s.census().frequency(BlockList.DEFENCE))
                .add("functionalFrequency", s -> s.census().frequency(BlockList.FUNCTIONAL))
                .add("aestheticFrequency", s -> s.census().frequency(BlockList.AESTHETIC))
                .add("foodFrequency", s -> s.census().frequency(BlockList.FOOD))
                .add("relationToEnvironment", s -> s.sourcing().shareOfKinds())
                .add("blockEntropy", s -> s.census().entropy())
                .add("density", s -> s.platforms().density())
                .add("fillingRatio", BlockCensus::fillingRatio)
                .add("linearity", s -> s.platforms().linearity())
                .add("platformSize", s -> s.platforms().meanSize());
        return all;
    }

    private static double villagers(Settlement settlement) {
        return (double) settlement.entities().stream()
                .filter(entity -> entity.get("id").asText().equals("minecraft:villager"))
                .count();
    }
}
