package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;

/** The way in: steps from the street, and the great door in its gabled frame. */
record Portal(CompoundDraft draft, Face face) {
    /** Of the frame's gable. */
    static final int HEIGHT = 6;

    Portal(CompoundDraft draft) {
        this(draft, new Face(draft, draft.composition.entered, Side.NORTH));
    }

    private boolean isGrand() {
        return isRoomy() && !face.mass().has(Trait.PORCH) && !face.mass().has(Trait.HOOD);
    }

    private boolean isRoomy() {
        return face.whole().fromEnd(0) >= 3 && face.top(0) >= HEIGHT;
    }

    /** Before anything else can take the wall or the floor. */
    void openDoor() {
        Palette palette = draft.palette;
        int half = isGrand() ? 1 : 0;
        for (int u = -half; u <= half; u++) {
            draft.canvas.door(
                    face.at(u, 0, 0),
                    palette.shape(Role.JOINERY, "door").facing(Side.SOUTH).with("hinge", u < 0 ? "right" : "left"));
            if (isGrand()) {
                // Open trapdoors carry the leaves on up.
                BlockState leaf = palette.shape(Role.JOINERY, "trapdoor")
                        .facing(Side.SOUTH)
                        .with("open", true);
                draft.canvas.column(face.at(u, 0, 0).column(), 2, 3, leaf);
                face.set(u, 4, palette.plain(Role.BEAM).along(Side.EAST));
            }
            draft.kept.add(face.at(u, 0, -1));
            for (int z = 0; z < draft.door().z(); z++) {
                draft.kept.add(new Pos(u, 0, z));
            }
        }
        for (Point cell : new Area(-2 * half - 1, 0, 2 * half + 1, isGrand() ? HEIGHT : 2)) {
            draft.blind.add(face.at(cell.x(), cell.z(), 0));
        }
    }

    void draw() {
        steps();
        if (isRoomy() && !draft.composition.holds(face.at(0, 0, 1))) {
            Mass mass = face.mass();
            if (mass.has(Trait.HOOD)) {
                new Porch(draft, face).hood();
            } else if (mass.has(Trait.PORCH)) {
                new Porch(draft, face).draw();
            } else if (!mass.has(Trait.FRONT) || !new ShowFront(draft, face).surroundDoor()) {
                frame();
            }
        }
        if (!draft.hangSign(face.at(isGrand() ? -2 : -1, 1, 1))) {
            draft.hangSign(face.at(-2, 0, 2));
        }
    }

    private void steps() {
        int rise = draft.lot.rise();
        Role role = draft.isOnPosts() ? Role.JOINERY : Role.STEPS;
        int front = Math.max(1, rise);
        Area flight = new Area(-3, 0, 3, draft.door().z() - 1);
        for (Mass mass : draft.composition.masses) {
            if (mass.isOpenAt(0) && mass.walls.minZ() == front) {
                flight = flight.union(new Area(mass.walls.minX(), 0, mass.walls.maxX(), 0));
            }
        }
        for (Point p : flight) {
            int y = Math.min(-1, p.z() - rise);
            if (!draft.footprint().contains(p) && (p.z() < front || Math.abs(p.x()) <= 3)) {
                Foundation.plinth(draft, p, y);
                draft.canvas.set(
                        p.at(y),
                        p.z() < front && rise > 0
                                ? draft.palette.stairs(role, Side.SOUTH)
                                : draft.palette.patchy(role, p));
                for (int above = y + 1; above <= Math.max(1, y + 3); above++) {
                    draft.canvas.setIfAir(p.at(above), BlockState.AIR);
                }
            }
        }
    }

    /** Shafts and an arch, between two piers, under a gable or, where roofs are flat, a square head. */
    private void frame() {
        Palette palette = draft.palette;
        Mass mass = face.mass();
        Role dressing = draft.dressing(mass, 1);
        boolean square = draft.manner == Manner.DOMED;
        for (int u = -3; u <= 3; u++) {
            int out = Math.abs(u);
            Side inward = u < 0 ? Side.EAST : Side.WEST;
            int top = square ? HEIGHT + 1 : HEIGHT + 1 - out;
            for (int y = out >= 2 ? 0 : 5 - out; y < top; y++) {
                BlockState block = palette.plain(square && y >= 5 && out < 3 ? Role.SPIRE : dressing);
                draft.canvas.set(
                        face.at(u, y, 1),
                        out == 2 && y > 0 && y < 3 && !draft.isFramed(mass, y)
                                ? draft.shaft(mass, y)
                                : out == 3 && square ? draft.pier(mass, y) : block);
            }
            Role coping = square ? Role.TRIM : Role.ROOF;
            draft.canvas.set(
                    face.at(u, top, 1), u == 0 || square ? palette.slab(coping) : palette.stairs(coping, inward));
            if (out == 1 || out == 2) {
                draft.canvas.set(face.at(u, 5 - out, 1), palette.corbel(dressing, inward.opposite()));
            }
            if (out == 3 && draft.isCube(face.at(u, -1, 2)) && draft.adorn(face.at(u, 0, 2), palette.plain(dressing))) {
                draft.adorn(face.at(u, 1, 2), draft.shaft(mass, 1));
                draft.adorn(face.at(u, 2, 2), BlockState.of("lantern"));
            }
        }
    }
}
