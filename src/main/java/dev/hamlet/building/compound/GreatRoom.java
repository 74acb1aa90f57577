package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.style.Temple.Nave;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fixed furniture of a great room, which looks from its front to its back and keeps a way free down its middle. */
record GreatRoom(CompoundDraft draft, Mass hall, Area room) {
    private static final List<String> DISHES =
            List.of("candle[lit=true,candles=3]", "cake", "potted_{flower}", "lantern", "flower_pot");

    GreatRoom(CompoundDraft draft, Mass hall) {
        this(draft, hall, hall.walls.grown(-1));
    }

    void furnish() {
        int end = room.maxZ();
        if (hall.has(Trait.HEARTH)) {
            end = hearth();
        }
        if (hall.has(Trait.ALTAR)) {
            end = altar();
        } else if (hall.has(Trait.THRONE)) {
            end = highTable(end);
        }
        if (hall.has(Trait.PEWS)) {
            new Seating(draft, this).furnish(end);
        } else if (hall.has(Trait.TABLES) || hall.has(Trait.BENCHES)) {
            rows(end);
        }
        if (hall.has(Trait.TABLES) || hall.has(Trait.BENCHES)) {
            draft.faces(hall).forEach(this::panel);
        }
        if (hall.has(Trait.FRONT)) {
            List.of(Side.EAST, Side.WEST).forEach(side -> paint(new Face(draft, hall, side)));
        }
        if (hall.is(Sort.HALL)) {
            draft.faces(hall).forEach(this::sconces);
        }
        runner().forEach(draft.kept::add);
    }

    /** A wall that has another room behind it, and so no window, is panelled. */
    private void panel(Face face) {
        for (int u = face.clear().from(); u <= face.clear().to(); u++) {
            if (!draft.composition.encloses(face.at(u, 1, 1))) {
                continue;
            }
            for (int y = 0; y <= 2; y++) {
                if (draft.isCube(face.at(u, y, 0))) {
                    face.set(
                            u,
                            y,
                            y == 2
                                    ? draft.palette.plain(Role.BEAM).along(face.along())
                                    : draft.palette.plain(Role.JOINERY));
                }
            }
        }
    }

    /** Beside a tower a nave has neither arch nor window, so the wall is tiled, painted or hung with cloth. */
    private void paint(Face face) {
        String stuff = draft.nave == Nave.CARPETS
                ? "_glazed_terracotta"
                : draft.manner == Manner.MISSION ? "_terracotta" : "_wool";
        for (Face.Stretch bay : face.bays()) {
            Area panel = new Area(bay.from(), 2, bay.to(), 5);
            if (panel.all(p ->
                    draft.isCube(face.at(p.x(), p.z(), 0)) && draft.composition.encloses(face.at(p.x(), p.z(), 1)))) {
                panel.forEach(p -> face.set(
                        p.x(),
                        p.z(),
                        BlockState.of(draft.cloth((bay.fromEnd(p.x()) + p.z()) % 3 == 0 ? 1 : 0) + stuff)));
            }
        }
    }

    /** Such a wall also carries a lamp in each bay. */
    private void sconces(Face face) {
        for (Face.Stretch bay : face.bays()) {
            Pos bracket = face.at(bay.middle(), 4, -1);
            if (draft.composition.encloses(face.at(bay.middle(), 4, 1))
                    && draft.isCube(face.at(bay.middle(), 4, 0))
                    && draft.canvas.isAir(bracket)
                    && draft.canvas.isAir(bracket.below())
                    && hall.eave > 6
                    && !face.hasDoor()
                    && hall.isInside(bracket.column())) {
                draft.canvas.set(bracket, draft.palette.fence());
                draft.canvas.set(bracket.below(), BlockState.of("lantern[hanging=true]"));
            }
        }
    }

    int half() {
        return (room.width() - 1) / 2;
    }

    Pos at(int x, int y, int z) {
        return new Pos(room.centre().x() + x, y, z);
    }

    boolean stand(Pos pos, BlockState state) {
        boolean spare = hall.isInside(pos.column()) && draft.isSpare(pos);
        if (spare) {
            draft.canvas.set(pos, state);
        }
        return spare;
    }

    private List<Pos> runner() {
        if (Stream.of(Trait.PEWS, Trait.ALTAR, Trait.TABLES, Trait.BENCHES).noneMatch(hall::has)) {
            return List.of();
        }
        int wide = half() >= 3 ? 1 : 0;
        return new Area(-wide, room.minZ() - 1, wide, room.maxZ() - (hall.has(Trait.HEARTH) ? 2 : 0))
                .points()
                .map(p -> at(p.x(), 0, p.z()))
                .filter(floor -> draft.isCube(floor.below()) && draft.canvas.isAir(floor))
                .toList();
    }

    /** Lamps lie under the carpet, as the hanging ones are too high to light the floor. */
    void layCarpets() {
        if (draft.hasNave(Nave.CARPETS, Nave.FIRE, Nave.MATS, Nave.BENCHES)) {
            new Seating(draft, this).coverFloor();
            return;
        }
        String colour = draft.hasNave(Nave.PEWS, Nave.STALLS) ? draft.cloth(0) : "red";
        for (Pos floor : runner()) {
            if (draft.lot.kind().exterior().has(Exterior.Detail.STATELY)
                    && draft.villager.hasRoomForCarpet(floor)
                    && draft.canvas.get(floor.step(Side.NORTH)).kind() != Kind.DOOR) {
                draft.canvas.set(floor, BlockState.of(colour + "_carpet"));
                if (Math.abs(floor.x() - room.centre().x()) == (half() >= 3 ? 1 : 0) && floor.z() % 3 == 0) {
                    draft.canvas.set(floor.below(), BlockState.of("glowstone"));
                }
            }
        }
    }

    /** A platform over the last rows, with a step along its front. Returns whether nothing was in the way. */
    private boolean dais(int front, int back, BlockState top, BlockState step) {
        Area area = new Area(room.minX(), front, room.maxX(), back);
        if (!area.all(p -> !hall.isInside(p) || draft.isSpare(p.at(0)))) {
            return false;
        }
        area.forEach(p -> stand(p.at(0), p.z() == front ? step.facing(Side.SOUTH) : top));
        return true;
    }

    /** Each of these returns the last row before it. */
    private int altar() {
        int back = room.maxZ();
        boolean deep = room.depth() >= 5 && (room.depth() >= 12 || !hall.has(Trait.PEWS));
        int front = back - (deep ? 3 : 2);
        Role stuff = draft.dressing(hall, 1);
        if (!dais(
                front,
                back,
                isGilded() ? BlockState.of("smooth_quartz") : draft.palette.plain(stuff),
                isGilded() ? BlockState.of("quartz_stairs") : draft.palette.shape(stuff, "stairs"))) {
            // A door is in the way, so it stands free on the floor.
            if (new Area(-2, front - 1, 2, front + 1).all(p -> draft.isSpare(at(p.x(), 0, p.z())))) {
                Pieces.named("altar")
                        .draw(draft.canvas, new Transform(at(-1, 0, front), 0, false), draft.palette, draft.rng);
            }
            return front - 2;
        }
        int y = 1;
        int z = back - (deep ? 1 : 0);
        Pieces.named("altar").draw(draft.canvas, new Transform(at(-1, y, z), 0, false), draft.palette, draft.rng);
        if (z < back) {
            reredos(y, back);
        }
        for (int x : List.of(-half(), half())) {
            if (half() > 1 && stand(at(x, y, front + 1), precious())) {
                draft.canvas.set(at(x, y + 1, front + 1), draft.palette.fence());
                draft.canvas.set(at(x, y + 2, front + 1), BlockState.of("lantern"));
            }
        }
        return front - 1;
    }

    private boolean isGilded() {
        return draft.nave == Nave.PEWS || draft.nave == Nave.MATS;
    }

    private BlockState precious() {
        return isGilded()
                ? BlockState.of("gold_block")
                : draft.palette.plain(draft.nave == Nave.CARPETS ? Role.SPIRE : Role.FRAME);
    }

    /** A screen behind the altar, which in a tall chancel carries a cross against the window. */
    private void reredos(int floor, int z) {
        for (int x = -1; x <= 1; x++) {
            draft.canvas.column(
                    at(x, 0, z).column(), floor, floor + 1, x == 0 ? precious() : draft.palette.plain(Role.SPIRE));
            draft.canvas.set(at(x, floor + 2, z), x == 0 ? precious() : BlockState.of("lantern"));
        }
        if (hall.eave >= 10 && draft.manner.raisesCrosses()) {
            draft.canvas.column(at(0, 0, z).column(), floor + 3, floor + 6, precious());
            List.of(-1, 1).forEach(x -> draft.canvas.set(at(x, floor + 5, z), precious()));
        }
    }

    private int highTable(int back) {
        int front = back - 3;
        int y = dais(front, back, draft.palette.plain(Role.JOINERY), draft.palette.shape(Role.JOINERY, "stairs"))
                ? 1
                : 0;
        int wide = Math.max(1, half() - 2);
        for (int x = -wide; x <= wide; x++) {
            if (stand(at(x, y, back - 1), draft.resolve(x == 0 ? "{colour}_wool" : "dark_oak_slab[type=top]"))
                    && x % 2 != 0) {
                draft.canvas.set(at(x, y + 1, back - 1), draft.resolve(DISHES.get(Math.abs(x) == 1 ? 0 : 3)));
            }
            if (x % 2 == 0) {
                stand(
                        at(x, y, back),
                        BlockState.of(x == 0 ? "quartz_stairs[facing=south]" : "dark_oak_stairs[facing=south]"));
            }
        }
        if (back == room.maxZ()) {
            for (Point cell : new Area(-1, y + 1, 1, y + 3)) {
                Pos wall = at(cell.x(), cell.z(), back + 1);
                draft.blind.add(wall);
                if (cell.z() == y + 3 && draft.isCube(wall)) {
                    draft.canvas.set(
                            wall.step(Side.NORTH),
                            draft.resolve((cell.x() == 0 ? "yellow" : "{colour}") + "_wall_banner[facing=north]"));
                }
            }
        }
        return front - 1;
    }

    /** A hooded fireplace in the middle of the back wall, with its flue up through the roof. */
    private int hearth() {
        int z = room.maxZ();
        Palette palette = draft.palette;
        if (!IntStream.rangeClosed(-2, 2).allMatch(x -> draft.isSpare(at(x, 0, z)))) {
            return z;
        }
        for (int x = -2; x <= 2; x++) {
            int out = Math.abs(x);
            Point p = at(x, 0, z).column();
            Side inward = x < 0 ? Side.EAST : Side.WEST;
            int top = out == 2 ? 3 : out == 1 ? Math.min(5, hall.eave - 1) : draft.composition.ceiling(hall, p);
            for (int y = -1; y <= top; y++) {
                draft.canvas.set(
                        p.at(y),
                        out > 0 && y == top
                                ? palette.stairs(Role.CHIMNEY, inward)
                                : palette.weathered(Role.CHIMNEY, p.at(y + 4)));
                draft.blind.add(p.at(y).step(Side.SOUTH));
            }
            if (out < 2) {
                draft.canvas.set(p.at(0), BlockState.of(x == 0 ? "campfire" : "iron_bars"));
                draft.canvas.set(p.at(1), x == 0 ? BlockState.AIR : palette.corbel(Role.CHIMNEY, inward.opposite()));
                draft.canvas.column(p.step(Side.SOUTH), 0, 1, palette.plain(Role.CHIMNEY));
            }
        }
        draft.canvas.set(at(0, 4, z - 1), draft.resolve("{colour}_wall_banner[facing=north]"));
        RangeFronts.chimney(draft, hall, at(0, 0, z).column(), Side.SOUTH);
        return z - 1;
    }

    /** Long tables with their benches, or benches alone, down both sides. They break off before a door. */
    private void rows(int end) {
        int line = Math.min(3, half() - 1);
        for (int sign : List.of(-1, 1)) {
            for (int z = room.minZ() + 2, run = 0; z < end; z++, run++) {
                Area row = Area.between(
                        at(sign, 0, z).column(), at(sign * half(), 0, z).column());
                if (run == 5
                        || !row.all(p ->
                                draft.isSpare(p.at(0)) || p.x() == room.centre().x() + sign)) {
                    run = -1;
                    continue;
                }
                Side outward = sign < 0 ? Side.WEST : Side.EAST;
                Pos table = at(sign * line, 0, z);
                stand(table.step(outward), draft.palette.stairs(Role.JOINERY, outward));
                if (line >= 3) {
                    stand(
                            table.step(outward, -1),
                            hall.has(Trait.TABLES) ? draft.palette.slab(Role.JOINERY) : BlockState.AIR);
                }
                if (line >= 2 && stand(table, BlockState.of("dark_oak_slab[type=top]")) && run % 2 == 0) {
                    draft.canvas.set(
                            table.above(),
                            draft.resolve(hall.has(Trait.TABLES) ? draft.rng.pick(DISHES) : DISHES.get(0)));
                }
            }
        }
    }
}
