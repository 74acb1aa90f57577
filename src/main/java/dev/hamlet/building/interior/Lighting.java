package dev.hamlet.building.interior;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Face;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Optics;
import dev.hamlet.block.Shapes;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Hangs a lamp in every room, then adds torches until no sheltered floor is dark enough for monsters. */
public final class Lighting {
    private static final BlockState LANTERN = BlockState.of("lantern[hanging=true]");
    private static final int CELLS_PER_LAMP = 36;
    private static final Set<String> LASTING_LIGHTS =
            Set.of("lantern", "torch", "wall_torch", "glowstone", "sea_lantern", "jack_o_lantern");

    private static final Set<Kind> GAPPED = EnumSet.of(Kind.FENCE, Kind.PANE, Kind.WALL);

    private final Draft draft;
    private final Canvas canvas;
    private final Area area;
    /** By height, the level in each column. */
    private final Int2ObjectMap<byte[]> light = new Int2ObjectOpenHashMap<>();

    private final IntGrid highestCover;

    public Lighting(Draft draft) {
        this.draft = draft;
        this.canvas = draft.canvas;
        this.area = canvas.area();
        this.highestCover = new IntGrid(area, Integer.MIN_VALUE);
    }

    public void hangLamps(List<Storey> storeys) {
        for (Storey storey : storeys) {
            for (Set<Point> room : storey.plan().rooms()) {
                List<Point> cells = room.stream()
                        .filter(p -> canvas.isAir(p.at(storey.y() + 2))
                                && !draft.headroom.contains(p.at(storey.y() + 2))
                                && !isByStairs(p.at(storey.y()))
                                && Shapes.isSturdy(canvas.get(p.at(storey.y() - 1)), Face.UP)
                                && canvas.get(p.at(storey.y() - 1)).isCube()
                                && canvas.get(ceilingOver(p.at(storey.y() + 2))).isSolid()
                                && canvas.get(p.at(storey.y() + 1)).kind() != Kind.STAIRS
                                && canvas.get(p.at(storey.y())).kind() != Kind.STAIRS)
                        .sorted(Comparator.comparingInt(Point::z).thenComparingInt(Point::x))
                        .toList();
                int lamps = cells.isEmpty() ? 0 : 1 + cells.size() / CELLS_PER_LAMP;
                for (int i = 0; i < lamps; i++) {
                    List<Point> share = cells.subList(i * cells.size() / lamps, (i + 1) * cells.size() / lamps);
                    List<Point> underBeams = share.stream()
                            .filter(p -> canvas.get(ceilingOver(p.at(storey.y() + 2)))
                                    .has("axis"))
                            .toList();
                    hang(middleOf(underBeams.isEmpty() ? share : underBeams).at(storey.y() + 2));
                }
            }
        }
    }

    /** The first that is nearest to all the others. */
    private static Point middleOf(List<Point> cells) {
        Point middle = cells.get(0);
        double least = Double.MAX_VALUE;
        for (Point p : cells) {
            double sum = 0;
            for (int i = 0; i < cells.size() && sum < least; i++) {
                sum += p.distance(cells.get(i));
            }
            if (sum < least) {
                least = sum;
                middle = p;
            }
        }
        return middle;
    }

    /** Whoever steps onto stairs needs the room overhead. */
    private boolean isByStairs(Pos floor) {
        return Side.ALL.stream()
                .anyMatch(side -> canvas.get(floor.step(side)).kind() == Kind.STAIRS
                        && canvas.get(floor.step(side)).facing() == side
                        && canvas.get(floor.step(side, 2).above()).kind() == Kind.STAIRS);
    }

    private Pos ceilingOver(Pos pos) {
        Pos ceiling = pos;
        while (canvas.isAir(ceiling) && canvas.isDrawn(ceiling)) {
            ceiling = ceiling.above();
        }
        return ceiling;
    }

    private void hang(Pos lowest) {
        Pos ceiling = ceilingOver(lowest);
        if (ceiling.y() > lowest.y() && Shapes.isSturdy(canvas.get(ceiling), Face.DOWN)) {
            int y = ceiling.y() - lowest.y() > 1 ? lowest.y() + 1 : lowest.y();
            canvas.column(lowest.column(), y + 1, ceiling.y() - 1, BlockState.of("iron_chain"));
            canvas.set(lowest.column().at(y), LANTERN);
        }
    }

    /** Monsters need darkness from 1.18, and less than level 8 before. */
    public static int leastLevel(int dataVersion) {
        return dataVersion < DataVersion.V1_18 ? 8 : 2;
    }

    public void banishDarkness(int leastLevel) {
        List<Pos> drawn = canvas.positionsUpward();
        for (Pos pos : drawn) {
            BlockState state = canvas.get(pos);
            if (state.isSolid() && (state.isCube() || !GAPPED.contains(state.kind()))) {
                highestCover.set(pos.column(), pos.y());
            }
        }
        for (Pos pos : drawn) {
            BlockState state = canvas.get(pos);
            // Campfires and candles are missing from older versions, and a player may put them out.
            if (Optics.of(state).emission() > 0 && LASTING_LIGHTS.contains(state.name())) {
                spread(pos, Optics.of(state).emission());
            }
        }
        for (Pos pos : drawn) {
            lightIfDark(pos.above(), leastLevel);
        }
        for (Point p : area) {
            if (!draft.lot.isWet(p)) {
                lightIfDark(draft.foot(p), leastLevel);
            }
        }
    }

    private void lightIfDark(Pos spot, int leastLevel) {
        if (spot.y() < highestCover.get(spot.x(), spot.z())
                && levels(spot.y())[area.index(spot.x(), spot.z())] < leastLevel
                && isSheltered(spot)) {
            addTorch(spot);
        }
    }

    private byte[] levels(int y) {
        byte[] levels = light.get(y);
        if (levels == null) {
            levels = new byte[area.size()];
            light.put(y, levels);
        }
        return levels;
    }

    private boolean isSheltered(Pos spot) {
        boolean floored = canvas.isDrawn(spot.below())
                ? Shapes.isSturdy(canvas.get(spot.below()), Face.UP)
                : spot.y() == draft.lot.ground(spot.column()) + 1;
        return floored
                && !isSolid(spot)
                && !isSolid(spot.above())
                && Area.around(spot.column(), 3).all(p -> highestCover.get(p) > spot.y());
    }

    private boolean isSolid(Pos pos) {
        return canvas.isDrawn(pos) ? canvas.get(pos).isSolid() : !draft.lot.isAboveLand(pos);
    }

    private void addTorch(Pos spot) {
        // Where a bed needs the room overhead, one cell further will do.
        List<Pos> under = draft.headroom.contains(spot.up(2))
                ? Area.around(spot.column(), 3)
                        .points()
                        .map(p -> p.at(spot.y()))
                        .filter(draft.villager::canStand)
                        .toList()
                : List.of(spot);
        for (Pos floor : under) {
            if (canvas.isAir(floor.up(2))
                    && !isByStairs(floor)
                    && draft.isCube(floor.below())
                    && draft.hangLantern(floor.up(2))) {
                spread(floor.up(2), 15);
                return;
            }
        }
        for (Point p : Stream.concat(Stream.of(spot.column()), Side.ALL.stream().map(spot.column()::step))
                .toList()) {
            for (Side side : Side.ALL) {
                Pos at = p.at(spot.y() + 1);
                BlockState wall = canvas.get(at.step(side, -1));
                if (canvas.isAir(at)
                        && !isSolid(at)
                        // A shared wall may be the neighbour's, to draw as it will.
                        && draft.lot.area().contains(p.step(side, -1))
                        && wall.isCube()
                        && Optics.of(wall).opacity() == 15) {
                    canvas.set(at, BlockState.of("wall_torch").facing(side));
                    spread(at, 14);
                    return;
                }
            }
        }
        canvas.set(spot, BlockState.of("torch"));
        spread(spot, 14);
    }

    /** Errs dark: stairs and slabs are taken to stop light altogether. */
    private void spread(Pos source, int level) {
        levels(source.y())[area.index(source.x(), source.z())] = (byte) level;
        List<Pos> front = List.of(source);
        for (int next = level - 1; next > 0 && !front.isEmpty(); next--) {
            List<Pos> reached = new ArrayList<>();
            for (Pos here : front) {
                byte[] layer = levels(here.y());
                raise(layer, here.x() - 1, here.y(), here.z(), next, reached);
                raise(layer, here.x() + 1, here.y(), here.z(), next, reached);
                raise(layer, here.x(), here.y(), here.z() - 1, next, reached);
                raise(layer, here.x(), here.y(), here.z() + 1, next, reached);
                raise(levels(here.y() - 1), here.x(), here.y() - 1, here.z(), next, reached);
                raise(levels(here.y() + 1), here.x(), here.y() + 1, here.z(), next, reached);
            }
            front = reached;
        }
    }

    private void raise(byte[] layer, int x, int y, int z, int level, List<Pos> reached) {
        if (y <= highestCover.get(x, z) && level > layer[area.index(x, z)]) {
            Pos pos = new Pos(x, y, z);
            if (letsLightThrough(pos)) {
                layer[area.index(x, z)] = (byte) level;
                reached.add(pos);
            }
        }
    }

    private boolean letsLightThrough(Pos pos) {
        Optics optics = Optics.of(canvas.get(pos));
        return canvas.isDrawn(pos) ? optics.opacity() < 15 && optics.shade() == 0 : draft.lot.isAboveLand(pos);
    }
}
