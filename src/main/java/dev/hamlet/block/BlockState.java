package dev.hamlet.block;

import dev.hamlet.geom.Side;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A block with its properties. Names of the game's own blocks carry no namespace. A property that is not given reads
 * as its default, and {@link Versions#fit} spells all of them out for writing.
 */
public final class BlockState {
    /** Bounds the memory that a world full of invented states can claim. */
    private static final int MAX_SHARED = 50_000;

    private static final int MAX_CHANGES = 24;

    private static final Map<String, BlockState> SHARED = new ConcurrentHashMap<>();
    public static final BlockState AIR = of("air");

    private final String name;
    private final SortedMap<String, String> properties;
    private final String text;
    private final BlockType type;
    private final Kind kind;
    private final boolean wet;
    private final int hash;
    /** The given properties over their defaults. */
    private final Map<String, String> values = new HashMap<>();

    // What was worked out from this state before. Threads may race here: each sees a whole answer, or none.
    private volatile Change[] changes = new Change[0];
    final @Nullable BlockState[] transformed = new BlockState[8];
    Versions.@Nullable Fitted fitted;

    @Nullable
    Optics optics;

    private final Map<Kind, BlockState> readings = new ConcurrentHashMap<>(0);
    private final @Nullable Kind reading;

    private record Change(String property, String value, BlockState result) {}

    private BlockState(String name, SortedMap<String, String> properties, String text, @Nullable Kind reading) {
        this.reading = reading;
        this.name = name;
        this.properties = Collections.unmodifiableSortedMap(properties);
        this.text = text;
        this.hash = text.hashCode();
        this.type = reading == null ? BlockType.of(name) : BlockType.of(name).readAs(reading);
        for (Map.Entry<String, List<String>> property : type.newestSchema().entrySet()) {
            values.put(property.getKey(), property.getValue().get(0));
        }
        values.putAll(properties);
        // The game grows no persistent leaves.
        this.kind = reading != null ? reading : type.kind == Kind.LEAVES && is("persistent") ? Kind.CRAFTED : type.kind;
        this.wet = kind == Kind.WATER
                || is("waterlogged")
                || reading == Kind.WATER_PLANT
                || (kind == Kind.WATER_PLANT && (name.contains("kelp") || name.contains("seagrass")));
    }

    /** Parses {@code name} or {@code name[key=value,key=value]}. */
    public static BlockState of(String text) {
        BlockState shared = SHARED.get(text);
        if (shared != null) {
            return shared;
        }
        int bracket = text.indexOf('[');
        Map<String, String> properties = new TreeMap<>();
        if (bracket >= 0) {
            for (String pair : text.substring(bracket + 1).replace("]", "").split(",", -1)) {
                int equals = pair.indexOf('=');
                properties.put(
                        pair.substring(0, Math.max(equals, 0)).strip(),
                        pair.substring(equals + 1).strip());
            }
        }
        return share(text, of(bracket < 0 ? text : text.substring(0, bracket), properties));
    }

    public static BlockState of(String id, Map<String, String> properties) {
        String name = id.startsWith("minecraft:") ? id.substring("minecraft:".length()) : id;
        SortedMap<String, String> sorted = new TreeMap<>(properties);
        StringJoiner text = new StringJoiner(",", name + "[", "]").setEmptyValue(name);
        for (Map.Entry<String, String> property : sorted.entrySet()) {
            text.add(property.getKey() + "=" + property.getValue());
        }
        BlockState shared = SHARED.get(text.toString());
        return shared != null ? shared : share(text.toString(), new BlockState(name, sorted, text.toString(), null));
    }

    private static BlockState share(String text, BlockState state) {
        if (SHARED.size() < MAX_SHARED) {
            SHARED.put(text, state);
        }
        return state;
    }

    public String name() {
        return name;
    }

    /** The name with its namespace. */
    public String id() {
        return name.contains(":") ? name : "minecraft:" + name;
    }

    /** Only the properties that were given. */
    public Map<String, String> properties() {
        return properties;
    }

    /** The value, its default, or the empty string if the block has no such property. */
    public String get(String property) {
        return values.getOrDefault(property, "");
    }

    public boolean is(String property) {
        return is(property, "true");
    }

    public boolean is(String property, String value) {
        return get(property).equals(value);
    }

    public boolean has(String property) {
        return !get(property).isEmpty();
    }

    public int number(String property) {
        String value = get(property);
        return !value.isEmpty() && value.length() < 4 && value.chars().allMatch(c -> c >= '0' && c <= '9')
                ? Integer.parseInt(value)
                : 0;
    }

    public BlockState with(String property, Object value) {
        String wanted = value.toString();
        Change[] known = changes;
        for (Change change : known) {
            if (change.value.equals(wanted) && change.property.equals(property)) {
                return change.result;
            }
        }
        Map<String, String> changed = new TreeMap<>(properties);
        BlockState plain = wanted.equals(changed.put(property, wanted)) ? this : of(name, changed);
        BlockState result = reading == null ? plain : plain.readAs(reading);
        if (known.length < MAX_CHANGES) {
            Change[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = new Change(property, wanted, result);
            changes = more;
        }
        return result;
    }

    public BlockState facing(Side side) {
        return with("facing", side.id());
    }

    /** North for a block with no horizontal facing. */
    public Side facing() {
        return Objects.requireNonNullElse(Side.named(get("facing")), Side.NORTH);
    }

    /** The upper form of a slab, stair or trapdoor. */
    public BlockState top() {
        return with(kind == Kind.SLAB ? "type" : "half", "top");
    }

    /** Lays a log or pillar on its side; other blocks stay as they are. */
    public BlockState along(Side side) {
        return has("axis") ? with("axis", side.axis()) : this;
    }

    public Kind kind() {
        return kind;
    }

    /** An equal state that counts as a natural kind, for a block that has been found to be part of the land. */
    public BlockState readAs(Kind other) {
        return other == kind
                ? this
                : readings.computeIfAbsent(other, key -> new BlockState(name, properties, text, key));
    }

    /** Whether the block table has it, and so knows its shape and its light. */
    public boolean isListed() {
        return type.isListed();
    }

    public boolean isAir() {
        return kind == Kind.AIR;
    }

    public boolean holdsWater() {
        return wet;
    }

    public boolean isFluid() {
        return wet || kind == Kind.LAVA;
    }

    /** Fills its whole cell. */
    public boolean isCube() {
        return type.shape == BlockType.Shape.CUBE || (kind == Kind.SLAB && is("type", "double"));
    }

    /** Stops a player. */
    public boolean isSolid() {
        return type.shape != BlockType.Shape.EMPTY;
    }

    BlockType type() {
        return type;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof BlockState state && hash == state.hash && text.equals(state.text));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return text;
    }
}
