package dev.hamlet.metrics;

import static java.util.Objects.requireNonNull;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.CreatureCodec;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Blocks;
import dev.hamlet.world.Edit;
import dev.hamlet.world.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * What was done to a world: all that a {@link Metric} sees. A village in memory and the same village saved give equal
 * settlements. For one thread.
 */
public final class Settlement {
    /** How far beyond the changes a walk may lead. */
    static final int MARGIN = 16;

    private final World before;
    private final List<BlockChange> changes;
    private final List<BlockChange> placed;
    private final List<Compound> blockEntities;
    private final List<Compound> entities;
    private final List<String> warnings;
    private final Box bounds;
    private final Map<Class<?>, Object> analyses = new HashMap<>();

    Settlement(
            World before,
            List<BlockChange> changes,
            List<Compound> blockEntities,
            List<Compound> entities,
            List<String> warnings) {
        this.before = before;
        this.changes = Collections.unmodifiableList(changes);
        this.placed = changes.stream().filter(BlockChange::isPlaced).toList();
        this.blockEntities = List.copyOf(blockEntities);
        this.entities = List.copyOf(entities);
        this.warnings = List.copyOf(warnings);
        this.bounds = boundsOf(changes);
    }

    /** A village that is built in memory. */
    public static Settlement of(Edit edit) {
        List<BlockChange> changes = new ArrayList<>();
        List<Compound> blockEntities = new ArrayList<>();
        for (Pos pos : edit.changes()) {
            changes.add(new BlockChange(pos, edit.world().get(pos), edit.get(pos)));
            edit.blockEntity(pos).ifPresent(tag -> blockEntities.add(tag.asCompound()));
        }
        List<Compound> entities = edit.creatures().stream()
                .map(creature -> CreatureCodec.encode(creature, new UUID(0, 0), edit.dataVersion(creature.pos()))
                        .asCompound())
                .toList();
        return new Settlement(edit.world(), changes, blockEntities, entities, List.of());
    }

    /** What differs between two saved worlds, in an area or anywhere. Both must stay open while it is measured. */
    public static Settlement between(World before, World after, Optional<Area> area) {
        return new WorldDiff(before, after, area).settlement();
    }

    static Box boundsOf(List<BlockChange> changes) {
        if (changes.isEmpty()) {
            return new Box(new Area(0, 0, -1, -1), 0, -1);
        }
        IntSummaryStatistics heights =
                changes.stream().mapToInt(change -> change.pos().y()).summaryStatistics();
        return new Box(Area.holding(changes, change -> change.pos().column()), heights.getMin(), heights.getMax());
    }

    /** The smallest area that holds every change; empty if there is none. */
    public Area extent() {
        return bounds.area();
    }

    /** Every changed block, chunk by chunk and from the bottom up. */
    public List<BlockChange> changes() {
        return changes;
    }

    /** The changes that are {@link BlockChange#isPlaced placed} blocks. */
    public List<BlockChange> placed() {
        return placed;
    }

    /** The world as it was. */
    public Blocks before() {
        return before;
    }

    /** The world as it is, to 16 blocks beyond the changes; further out, all is {@link Blocks#UNREAD}. */
    public Blocks after() {
        return traitGrid();
    }

    /** The block entities of the changed blocks, as the game stores them. */
    public List<Compound> blockEntities() {
        return blockEntities;
    }

    /** The new entities, as the game stores them. A village in memory has no UUIDs yet. */
    public List<Compound> entities() {
        return entities;
    }

    List<String> warnings() {
        return warnings;
    }

    World world() {
        return before;
    }

    Box bounds() {
        return bounds;
    }

    TraitGrid traitGrid() {
        return once(TraitGrid.class, TraitGrid::new);
    }

    BlockCensus census() {
        return once(BlockCensus.class, BlockCensus::of);
    }

    EarthMoved earth() {
        return once(EarthMoved.class, EarthMoved::of);
    }

    Sourcing sourcing() {
        return once(Sourcing.class, Sourcing::of);
    }

    Walks walks() {
        return once(Walks.class, Walks::new);
    }

    Lamplight lamplight() {
        return once(Lamplight.class, Lamplight::new);
    }

    WrittenTexts writtenTexts() {
        return once(WrittenTexts.class, WrittenTexts::of);
    }

    RoofedBuildings buildings() {
        return once(RoofedBuildings.class, RoofedBuildings::new);
    }

    Platforms platforms() {
        return once(Platforms.class, Platforms::of);
    }

    /** Several metrics share each analysis, and one that no selected metric needs is never made. */
    private <T> T once(Class<T> type, Function<Settlement, T> analysis) {
        if (!analyses.containsKey(type)) {
            analyses.put(type, analysis.apply(this));
        }
        return type.cast(requireNonNull(analyses.get(type)));
    }
}
