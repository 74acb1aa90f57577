package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import dev.hamlet.style.Temple.Nave;
import java.util.List;

/** What the people sit on in a nave, and what covers its floor. Places are counted across from its middle. */
record Seating(CompoundDraft draft, GreatRoom great) {
    private static final int RUG = 7;

    /** From the door to a last row. */
    void furnish(int end) {
        Area room = great.room();
        int first = room.minZ() + (room.depth() > 15 ? 4 : room.depth() > 10 ? 2 : 1);
        int last = end - (room.depth() > 20 ? 8 : 1);
        switch (draft.nave) {
            case PEWS -> pews(first, last);
            case STALLS -> stalls(first - 1, last);
            case FIRE -> {
                benches(first - 1, last);
                fires(Math.max(first + 1, draft.door().z() + 5), last);
            }
            case BENCHES -> benches(room.minZ(), end - 1);
            case MATS -> lowLamps(first - 1, last);
            case CARPETS -> hangingLamps(first, last);
        }
    }

    private void pews(int first, int last) {
        int half = great.half();
        int way = half >= 3 ? 2 : 1;
        for (int z = first, row = 0; z <= last; z += 2, row++) {
            for (int x = way; x <= half; x++) {
                for (Pos seat : both(x, z)) {
                    if (x == half && x > way && row % 3 == 1) {
                        lamp(seat, draft.palette.fence());
                    } else {
                        great.stand(seat, draft.palette.stairs(Role.JOINERY, Side.NORTH));
                    }
                }
            }
        }
    }

    /** High-backed seats that face each other behind desks. They break off before an arch. */
    private void stalls(int first, int last) {
        int half = great.half();
        for (int z = first; z <= last; z++) {
            for (Pos seat : both(half, z)) {
                Side outward = outward(seat);
                if (great.stand(seat, draft.palette.stairs(Role.JOINERY, outward))) {
                    draft.canvas.column(
                            seat.column(),
                            1,
                            2,
                            draft.palette
                                    .shape(Role.JOINERY, "trapdoor")
                                    .facing(outward.opposite())
                                    .with("open", true));
                    draft.canvas.setIfAir(seat.up(3), draft.palette.slab(Role.JOINERY));
                    Pos desk = seat.step(outward, -1);
                    if (half >= 3
                            && great.stand(desk, draft.palette.corbel(Role.JOINERY, outward.opposite()))
                            && z % 2 == 0) {
                        draft.canvas.set(desk.above(), BlockState.of("candle[lit=true,candles=3]"));
                    }
                }
            }
        }
    }

    private void benches(int first, int last) {
        Role stuff = draft.nave == Nave.FIRE ? Role.JOINERY : Role.SPIRE;
        for (int z = first; z <= last; z++) {
            for (Pos seat : both(great.half(), z)) {
                if ((z - first) % 6 == 4) {
                    lamp(seat, draft.palette.plain(Role.FRAME));
                } else {
                    great.stand(seat, draft.palette.stairs(stuff, outward(seat)));
                }
            }
        }
    }

    /** Long hearths, raised so that nobody walks into them. */
    private void fires(int first, int last) {
        for (int z = first; z <= last && great.half() >= 3; z++) {
            Pos hearth = great.at(0, 0, z);
            if ((z - first) % 6 < 4 && great.stand(hearth, draft.palette.plain(Role.CHIMNEY))) {
                draft.canvas.set(hearth.above(), BlockState.of("campfire"));
            }
        }
    }

    private void lowLamps(int first, int last) {
        for (int z = first, row = 0; z <= last; z += 4, row++) {
            for (Pos stand : both(great.half(), z)) {
                if (great.stand(stand, draft.palette.slab(Role.SHUTTER).top())) {
                    draft.canvas.set(stand.above(), BlockState.of(row % 2 == 0 ? "lantern" : "potted_bamboo"));
                }
            }
        }
    }

    /** On long chains from a flat ceiling. */
    private void hangingLamps(int first, int last) {
        for (int z = first; z <= last; z += 3) {
            for (Pos floor : both(great.half() - 1, z)) {
                Point p = floor.column();
                int ceiling = draft.composition.ceiling(great.hall(), p);
                if (ceiling > 4 && draft.isCube(p.at(ceiling))) {
                    draft.canvas.column(p, 4, ceiling - 1, BlockState.of("iron_chain"));
                    draft.canvas.set(p.at(3), BlockState.of("lantern[hanging=true]"));
                }
            }
        }
    }

    private void lamp(Pos foot, BlockState base) {
        if (great.stand(foot, base)) {
            draft.canvas.set(foot.above(), draft.palette.fence());
            draft.canvas.set(foot.up(2), BlockState.of("lantern"));
        }
    }

    /** Round the furniture. Lamps lie under the carpets, as the hanging ones are too high to light the floor. */
    void coverFloor() {
        for (Point p : great.hall().inside()) {
            Pos floor = p.at(0);
            if (!draft.isCube(floor.below()) || !draft.canvas.isAir(floor)) {
                continue;
            }
            int x = Math.abs(p.x() - great.room().centre().x());
            int z = p.z() - great.room().minZ();
            switch (draft.nave) {
                case CARPETS -> carpet(floor, rug(x, z), x % 4 == 2 && z % 3 == 1);
                case MATS -> {
                    if (x > 0 && z % 4 != 3) {
                        draft.canvas.set(floor.below(), BlockState.of("bamboo_mosaic"));
                        if (x % 3 != 0 && z % 4 != 0) {
                            carpet(floor, draft.cloth(z / 4 % 2), x % 3 == 1 && z % 4 == 1);
                        }
                    }
                }
                case BENCHES -> {
                    int band = (x + z) % 6;
                    draft.canvas.set(
                            floor.below(),
                            BlockState.of((band % 3 == 0 ? draft.cloth(band / 3) : "white") + "_terracotta"));
                    if (band == 0 && x % 3 == 0) {
                        draft.canvas.set(floor.below(), BlockState.of("glowstone"));
                    }
                }
                case FIRE -> {
                    if (x <= 1) {
                        draft.canvas.set(floor.below(), draft.palette.patchy(Role.STEPS, p));
                    } else if (x == 2 && z % 4 >= 2) {
                        carpet(floor, draft.cloth(z / 4), z % 4 == 2);
                    }
                }
                case PEWS, STALLS -> {
                    // They have a runner.
                }
            }
        }
    }

    /** A lozenge on a field, within a border. */
    private String rug(int x, int z) {
        int along = Math.abs(z % RUG - RUG / 2);
        int out = x + along;
        if (x >= 3 || along == 3) {
            return draft.cloth(0);
        }
        return out == 2 ? "white" : draft.cloth(out == 1 ? 0 : out == 0 ? 3 : 1 + z / RUG % 2);
    }

    private void carpet(Pos floor, String colour, boolean lit) {
        if (draft.villager.hasRoomForCarpet(floor)
                && Side.ALL.stream()
                        .noneMatch(side -> draft.canvas.get(floor.step(side)).kind() == Kind.DOOR)) {
            draft.canvas.set(floor, BlockState.of(colour + "_carpet"));
            if (lit) {
                draft.canvas.set(floor.below(), BlockState.of("glowstone"));
            }
        }
    }

    private List<Pos> both(int x, int z) {
        return List.of(great.at(x, 0, z), great.at(-x, 0, z));
    }

    private Side outward(Pos seat) {
        return seat.x() < great.room().centre().x() ? Side.WEST : Side.EAST;
    }
}
