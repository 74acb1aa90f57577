package dev.hamlet.building.draw;

import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Creature;
import dev.hamlet.block.Decor;
import dev.hamlet.block.Rotation;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Transform;
import dev.hamlet.world.Blocks;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A drawing in local coordinates, its front to the north. Blocks outside its area are dropped. */
public final class Canvas implements Blocks {
    private static final int GROWTH = 32;

    private final Area area;
    private final Predicate<Pos> open;
    /** From {@link #minY} up, each by {@link Area#index}; null where nothing is drawn. */
    private @Nullable BlockState[] @Nullable [] layers = new BlockState[2 * GROWTH][];

    private int minY = -GROWTH;
    private final List<Pos> drawn = new ArrayList<>();
    private final Map<Pos, BlockData> data = new LinkedHashMap<>();

    private final List<Creature.Animal> animals = new ArrayList<>();
    private final List<Decor> decor = new ArrayList<>();

    public Canvas(Area area) {
        this(area, pos -> true);
    }

    /** One that also drops the blocks that are not open to it. */
    public Canvas(Area area, Predicate<Pos> open) {
        this.area = area;
        this.open = open;
    }

    public Area area() {
        return area;
    }

    /** Air where nothing is drawn. */
    @Override
    public BlockState get(int x, int y, int z) {
        BlockState state = find(x, y, z);
        return state != null ? state : BlockState.AIR;
    }

    @Override
    public BlockState get(Pos pos) {
        return get(pos.x(), pos.y(), pos.z());
    }

    private @Nullable BlockState find(int x, int y, int z) {
        @Nullable BlockState[] layer = y >= minY && y - minY < layers.length ? layers[y - minY] : null;
        return layer != null && area.contains(x, z) ? layer[area.index(x, z)] : null;
    }

    public boolean isAir(Pos pos) {
        return area.contains(pos.x(), pos.z()) && get(pos).isAir() && open.test(pos);
    }

    /** Drawn air clears the world's block; a cell that is not drawn leaves it. */
    public boolean isDrawn(Pos pos) {
        return find(pos.x(), pos.y(), pos.z()) != null;
    }

    public void set(Pos pos, BlockState state) {
        if (area.contains(pos.x(), pos.z()) && open.test(pos)) {
            @Nullable BlockState[] layer = layer(pos.y());
            int index = area.index(pos.x(), pos.z());
            if (layer[index] == null) {
                drawn.add(pos);
            }
            layer[index] = state;
        }
    }

    private @Nullable BlockState[] layer(int y) {
        while (y < minY || y - minY >= layers.length) {
            @Nullable BlockState[] @Nullable [] more = new BlockState[layers.length + 2 * GROWTH][];
            System.arraycopy(layers, 0, more, GROWTH, layers.length);
            layers = more;
            minY -= GROWTH;
        }
        @Nullable BlockState[] layer = layers[y - minY];
        if (layer == null) {
            layer = new BlockState[area.size()];
            layers[y - minY] = layer;
        }
        return layer;
    }

    public void setIfAir(Pos pos, BlockState state) {
        if (isAir(pos)) {
            set(pos, state);
        }
    }

    /** Both heights included. */
    public void column(Point at, int from, int to, BlockState state) {
        for (int y = from; y <= to; y++) {
            set(at.at(y), state);
        }
    }

    public void door(Pos lower, BlockState door) {
        set(lower, door.with("half", "lower"));
        set(lower.above(), door.with("half", "upper"));
    }

    public void attach(Pos pos, BlockData blockData) {
        data.put(pos, blockData);
    }

    public void keep(Creature.Animal animal) {
        animals.add(animal);
    }

    public void decorate(Decor piece) {
        decor.add(piece);
    }

    public List<Decor> decor() {
        return Collections.unmodifiableList(decor);
    }

    /** Each once, in the order in which they were first drawn. */
    public List<Pos> positions() {
        return Collections.unmodifiableList(drawn);
    }

    /** The same as {@link #positions}, in their natural order: from the bottom up, row by row. */
    public List<Pos> positionsUpward() {
        List<Pos> positions = new ArrayList<>(drawn.size());
        for (int y = 0; y < layers.length; y++) {
            @Nullable BlockState[] layer = layers[y];
            for (int i = 0; layer != null && i < layer.length; i++) {
                if (layer[i] != null) {
                    positions.add(area.point(i).at(minY + y));
                }
            }
        }
        return positions;
    }

    public void place(Edit edit, Transform transform) {
        for (Pos pos : drawn) {
            edit.set(transform.apply(pos), Rotation.apply(transform, get(pos)));
        }
        data.forEach((pos, blockData) -> edit.attach(transform.apply(pos), blockData));
        decor.forEach(piece -> edit.decorate(piece.transformed(transform)));
        animals.forEach(animal -> edit.spawn(new Creature.Animal(transform.apply(animal.pos()), animal.species())));
    }
}
