package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Footings, floors and bare walls. The lower masses come first, so that a shared wall is that of the higher. */
record Shells(CompoundDraft draft) {
    private static final int BAND = 6;

    void draw() {
        draft.composition.courts.forEach(this::ground);
        List<Mass> lowestFirst = draft.composition.masses.stream()
                .sorted(Comparator.comparingInt(
                        mass -> mass.is(Sort.GALLERY) || mass.isOpenAt(mass.eave) ? 0 : mass.eave))
                .toList();
        for (Mass mass : lowestFirst) {
            if (!mass.is(Sort.LANTERN)) {
                ground(mass);
            }
            mass.columns().forEach(p -> raise(mass, p));
            draft.faces(mass).forEach(this::frame);
        }
    }

    private void ground(Mass mass) {
        for (Point p : mass.columns()) {
            boolean inside = mass.isInside(p);
            if (!draft.isOnPosts() || mass.is(Sort.TOWER)) {
                Foundation.plinth(draft, p, -1);
            } else if (!inside) {
                draft.canvas.set(p.at(-1), draft.palette.plain(Role.TRIM));
            }
            if (inside || (mass.isOpenAt(0) && !draft.canvas.isDrawn(p.at(0)))) {
                draft.canvas.set(p.at(-1), flooring(mass, p));
                draft.canvas.column(p, 0, 1, BlockState.AIR);
            }
        }
        if (draft.isOnPosts() && !mass.is(Sort.TOWER)) {
            for (Face face : draft.faces(mass)) {
                face.posts()
                        .forEach(u -> Foundation.post(draft, face.at(u, 0, 0).column(), -2));
            }
        }
    }

    private BlockState flooring(Mass mass, Point p) {
        if (mass.isOpenAt(0)) {
            return draft.isOnPosts() ? draft.palette.plain(Role.JOINERY) : draft.palette.patchy(Role.STEPS, p);
        }
        if (mass.is(Sort.HALL) && mass.has(Trait.STONE)) {
            return draft.palette.patchy(Role.STEPS, p);
        }
        if (draft.manner.isTimbered()
                || mass.is(Sort.RANGE)
                || !draft.lot.kind().exterior().has(Exterior.Detail.FLAGSTONES)) {
            return draft.palette.plain(Role.FLOOR);
        }
        boolean light = ((p.x() + p.z()) & 1) == 0;
        boolean warm = draft.manner == Manner.DOMED || draft.manner == Manner.MISSION;
        return BlockState.of(
                warm ? light ? "white_terracotta" : "terracotta" : light ? "polished_diorite" : "polished_andesite");
    }

    private void raise(Mass mass, Point p) {
        int ceiling = draft.composition.ceiling(mass, p);
        boolean inside = mass.isInside(p);
        for (int y = draft.composition.foot(mass, p); y < ceiling || y <= mass.eave; y++) {
            Pos pos = p.at(y);
            draft.canvas.set(pos, inside ? BlockState.AIR : wall(mass, pos));
        }
        for (int storey = 1; inside && storey < mass.part.storeys(); storey++) {
            draft.canvas.set(p.at(Mass.level(storey) - 1), draft.palette.plain(Role.FLOOR));
        }
    }

    private BlockState wall(Mass mass, Pos pos) {
        Palette palette = draft.palette;
        int y = pos.y();
        if (y == 0 && !draft.isOnPosts()) {
            return palette.weathered(draft.isFramed(mass, y) ? Role.BASE : Role.DRESSING, pos);
        }
        if (draft.isFramed(mass, y)) {
            return palette.weathered(y > mass.eave ? Role.GABLE : Role.INFILL, pos);
        }
        if (draft.manner == Manner.ALPINE && mass.is(Sort.RANGE) && y > mass.eave && !mass.has(Trait.STEPPED)) {
            return palette.plain(Role.GABLE);
        }
        boolean frieze = mass.is(Sort.TOWER)
                ? y > BAND && (mass.eave - y) % BAND == 1 && y < mass.eave - 1
                : mass.is(Sort.HALL) && y == mass.eave - 1;
        boolean banded = draft.manner == Manner.DOMED && frieze;
        return banded ? palette.plain(Role.SPIRE) : palette.weathered(Role.MASONRY, pos);
    }

    /** Posts and beams in a framed wall, and quoins at the corners of one of stone. */
    private void frame(Face face) {
        Mass mass = face.mass();
        Face.Stretch whole = face.whole();
        List<Integer> posts = mass.is(Sort.TOWER) || mass.is(Sort.LANTERN) || face.hasDoor()
                ? List.of(whole.from(), whole.to())
                : face.posts();
        for (int u = whole.from(); u <= whole.to(); u++) {
            for (int y = draft.composition.foot(mass, face.at(u, 0, 0).column()); y <= face.top(u); y++) {
                boolean framed = draft.isFramed(mass, y);
                boolean corner = whole.fromEnd(u) == 0 && draft.manner != Manner.DOMED && !mass.isLofty();
                if (framed ? posts.contains(u) : corner) {
                    face.set(u, y, draft.pier(mass, y));
                } else if (framed && isBeam(mass, y)) {
                    face.set(u, y, draft.palette.plain(Role.BEAM).along(face.along()));
                }
            }
        }
    }

    private static boolean isBeam(Mass mass, int y) {
        return y == mass.eave
                || y == mass.eave + 4
                || IntStream.range(1, mass.part.storeys()).anyMatch(storey -> Mass.level(storey) - 1 == y);
    }
}
