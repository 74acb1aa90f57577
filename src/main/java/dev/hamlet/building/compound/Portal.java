package dev.hamlet.building.compound;

import dev.hamlet.geom.Area;
import dev.hamlet.block.BlockState;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.style.Palette;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.style.Role;
import dev.hamlet.geom.Side;


/** The way in: steps from the street, and the great door in its gabled frame. */
record Portal(CompoundDraft draft, Face face) {
    /** Of the frame's gable. */
    static final int HEIGHT = 6;

    Portal(CompoundDraft draft) {
        this(draft, new Face(draft, draft.composition.entered, Side.NORTH));
    }

    private boolean isGrand() {
        return face.whole().fromEnd(0) >= 3 && face.top(0) >= HEIGHT;
    }

    /** Before anything else can take the wall or the floor. */
    void openDoor() {
        Palette palette = draft.palette;
        int half = isGrand() ? 1 : 0;
        for (int u = -half; u <= half; u++) {
            draft.canvas.door(face.at(u, 0, 0), palette.shape(Role.JOINERY, "door").facing(Side.SOUTH).with("hinge", u < 0 ? "right" : "left"));
            if (isGrand()) {
                face.set(u, 2, palette.plain(Role.BEAM).along(Side.EAST));
                face.set(u, 3, new Glazing(draft).pane(Math.abs(u), 0));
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
        if (isGrand() && !draft.composition.holds(face.at(0, 0, 1))) {
            frame();
        }
        if (!draft.hangSign(face.at(-2, 1, 2))) {
            draft.hangSign(face.at(isGrand() ? -2 : -1, 1, 1));
        }
    }

    private void steps() {
        int rise = draft.lot.rise();
        Role role = draft.isOnPosts() ? Role.JOINERY : Role.STEPS;
        int front = Math.max(1, rise);
        int half = 3;
        for (Point p : new Area(-half, 0, half, draft.door().z() - 1)) {
            int y = Math.min(-1, p.z() - rise);
            if (!draft.footprint().contains(p)) {
                Foundation.plinth(draft, p, y);
                draft.canvas.set(p.at(y), p.z() < front && rise > 0 ? draft.palette.stairs(role, Side.SOUTH) : draft.palette.patchy(role, p));
                for (int above = y + 1; above <= Math.max(1, y + 3); above++) {
                    draft.canvas.setIfAir(p.at(above), BlockState.AIR);
                }
            }
        }
    }

    private void frame() {
        Palette palette = draft.palette;
        Mass mass = face.mass();
        Role dressing = draft.dressing(mass, 1);
        for (int u = -3; u <= 3; u++) {
            int out = Math.abs(u);
            Side inward = u < 0 ? Side.EAST : Side.WEST;
            int top = draft.manner == Manner.DOMED ? HEIGHT : HEIGHT + 1 - out;
            for (int y = out >= 2 ? 0 : 4; y < top; y++) {
                boolean field = y >= 4 && y < top - 1 && out < 3;
                Role inlay = draft.manner == Manner.DOMED ? Role.SPIRE : draft.manner.isTimbered() ? Role.GABLE : Role.MASONRY;
                draft.canvas.set(face.at(u, y, 1), field ? palette.plain(inlay) : y < 4 && out == 2 ? draft.pier(mass, y) : palette.plain(dressing));
            }
            Role coping = draft.manner.isTimbered() || draft.manner == Manner.DOMED ? dressing : Role.ROOF;
            draft.canvas.set(face.at(u, top, 1), u == 0 || draft.manner == Manner.DOMED ? palette.slab(coping) : palette.stairs(coping, inward));
            if (out == 1) {
                draft.canvas.set(face.at(u, 3, 1), palette.corbel(dressing, inward.opposite()));
            }
            if (out == 3 && draft.isCube(face.at(u, -1, 2)) && draft.adorn(face.at(u, 0, 2), palette.plain(dressing))) {
                draft.adorn(face.at(u, 1, 2), draft.shaft(mass, 1));
                draft.adorn(face.at(u, 2, 2), BlockState.of("lantern"));
            }
        }
        draft.canvas.set(face.at(0, 4, 1), BlockState.of(draft.manner == Manner.DOMED ? "lapis_block" : "chiseled_quartz_block"));
        draft.canvas.set(face.at(0, 3, 1), BlockState.of("lantern[hanging=true]"));
    }
}
