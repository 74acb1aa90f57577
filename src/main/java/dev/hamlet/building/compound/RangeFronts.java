package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The outside of a range: windows storey by storey, ledges, shutters, dormers and a chimney. */
record RangeFronts(CompoundDraft draft, Face face) {
    void draw() {
        Mass mass = face.mass();
        for (int storey = mass.part.open(); storey < mass.part.storeys(); storey++) {
            int floor = Mass.level(storey);
            if (storey > 0) {
                ledge(floor - 1);
            }
            face.bays().forEach(bay -> window(bay, floor));
        }
        face.posts().forEach(this::post);
        Covering covering = draft.composition.covering(mass);
        if (covering.isGable(face.out())) {
            attic();
        } else if (covering.pitch() > Covering.LOW && !covering.hips().contains(face.out()) && mass.span() >= 7) {
            dormers(covering);
        }
    }

    private void window(Face.Stretch bay, int floor) {
        Mass mass = face.mass();
        Palette palette = draft.palette;
        boolean framed = draft.isFramed(mass, floor);
        boolean stately = draft.lot.kind().exterior().has(Exterior.Detail.STATELY);
        Face.Stretch across = bay.narrowedTo(stately && framed ? 3 : 2);
        int top = floor + (floor == 0 && stately ? 3 : 2);
        if (bay.length() < 2 || !IntStream.rangeClosed(floor + 1, top).allMatch(y -> face.takesWindow(across, y))) {
            return;
        }
        boolean flowers = floor > 0 && !palette.isSnowy() && draft.rng.chance(0.55);
        Side toWall = face.out().opposite();
        for (int u = across.from(); u <= across.to(); u++) {
            draft.canvas.column(face.at(u, 0, 0).column(), floor + 1, top, palette.plain(Role.GLASS));
            if (!framed) {
                face.set(u, floor, palette.plain(Role.DRESSING));
            }
            if (flowers && draft.canvas.get(face.at(u, floor - 1, 1)).isSolid()) {
                draft.adorn(
                        face.at(u, floor, 1),
                        palette.patchy(Role.HEDGE, face.at(u, 0, 0).column()));
            } else if (floor == 0
                    && !draft.footprint().contains(face.at(u, 0, 1).column())) {
                draft.adorn(face.at(u, floor, 1), palette.corbel(draft.dressing(mass, floor), toWall));
            }
        }
        for (int y = floor + 1; y <= top && across.length() < bay.length(); y++) {
            for (int u : List.of(across.from() - 1, across.to() + 1)) {
                draft.adorn(
                        face.at(u, y, 1),
                        palette.shape(Role.SHUTTER, "trapdoor")
                                .facing(face.out())
                                .with("open", true));
            }
        }
    }

    /** The upper floor shows as a ledge. */
    private void ledge(int y) {
        for (int u = face.whole().from(); u <= face.whole().to(); u++) {
            if (face.isExposed(u, y + 1)) {
                draft.adorn(
                        face.at(u, y, 1),
                        draft.palette.corbel(
                                draft.dressing(face.mass(), y), face.out().opposite()));
            }
        }
    }

    /** A bracket under the eave, and on a stately front a banner. */
    private void post(int u) {
        Mass mass = face.mass();
        int y = mass.eave - 1;
        if (draft.manner == Manner.DOMED && face.isExposed(u, mass.eave)) {
            draft.adorn(face.at(u, mass.eave, 1), draft.palette.plain(Role.BEAM).along(face.out()));
        } else if (face.isExposed(u, y) && draft.roofing.contains(face.at(u, mass.eave, 1))) {
            draft.adorn(
                    face.at(u, y, 1),
                    draft.palette.corbel(draft.dressing(mass, y), face.out().opposite()));
        }
        Optional<String> banner = draft.lot.kind().exterior().banner();
        if (face.out() == Side.NORTH
                && banner.isPresent()
                && mass.part.storeys() > 1
                && face.isExposed(u, y - 1)
                && draft.isClear(face.at(u, y - 2, 1))) {
            String colour = banner.get().equals("any") ? "{colour}" : banner.get();
            draft.adorn(face.at(u, y - 1, 1), draft.resolve(colour + "_wall_banner[facing=north]"));
        }
        boolean lamp = mass.part.storeys() > 1
                && (face.out() == Side.NORTH
                        || draft.footprint().contains(face.at(u, 0, 1).column()));
        if (lamp && face.whole().fromEnd(u) > 0 && draft.isClear(face.at(u, 3, 1))) {
            draft.hangLantern(face.at(u, 3, 1));
        }
    }

    private void attic() {
        Face.Stretch across = face.clear().narrowedTo(face.clear().length() >= 7 ? 3 : 1);
        int sill = face.mass().eave + 1;
        if (face.takesWindow(across, sill)
                && face.takesWindow(across, sill + 1)
                && face.top(across.from()) > sill + 1) {
            new Glazing(draft).lancet(face, across, new Face.Stretch(sill, sill + 1));
        }
    }

    /** Over every other bay, where nothing else is on the roof. */
    private void dormers(Covering covering) {
        int last = Integer.MIN_VALUE / 2;
        for (Face.Stretch bay : face.bays()) {
            int u = bay.middle();
            int sill = face.mass().eave + 1;
            boolean room = face.whole().fromEnd(u) >= 2 + 2 * covering.hips().size()
                    && u - last > 5
                    && IntStream.rangeClosed(u - 2, u + 2)
                            .allMatch(v -> face.isExposed(v, sill - 2)
                                    && draft.isClear(face.at(v, sill + 1, 0))
                                    && draft.isClear(face.at(v, sill + 1, 1)));
            if (room) {
                dormer(covering, u, sill);
                last = u;
            }
        }
    }

    private void dormer(Covering covering, int middle, int sill) {
        Palette palette = draft.palette;
        for (int u = middle - 1; u <= middle + 1; u++) {
            int roof = sill + (u == middle ? 3 : 2);
            for (int outward = 1; outward > -face.mass().walls.extent(face.out()) / 2; outward--) {
                Point p = face.at(u, 0, outward).column();
                int slope = covering.at(p).top();
                Role role = outward == 1 ? Role.TRIM : Role.ROOF;
                if (slope >= roof) {
                    break;
                }
                draft.canvas.column(
                        p,
                        outward == 1 ? roof - (u == middle ? 1 : 0) : slope,
                        roof - 1,
                        palette.plain(outward == 0 ? Role.FRAME : role));
                draft.canvas.set(
                        p.at(roof),
                        u == middle
                                ? palette.slab(role)
                                : palette.stairs(
                                        role,
                                        u < middle ? face.along() : face.along().opposite()));
            }
        }
        draft.canvas.column(face.at(middle, 0, 0).column(), sill, sill + 1, palette.plain(Role.GLASS));
        draft.canvas.column(face.at(middle, 0, -1).column(), sill, sill + 1, BlockState.AIR);
    }

    /** A stack of two flues astride the roof over a column. */
    static void chimney(CompoundDraft draft, Mass mass, Point at, Side second) {
        Covering covering = draft.composition.covering(mass);
        int top = Math.min(covering.ridgeHeight() + 2, covering.at(at).top() + 5);
        for (Point p : List.of(at, at.step(second))) {
            for (int y = covering.at(p).bottom(); y <= top; y++) {
                draft.canvas.set(p.at(y), draft.palette.weathered(Role.CHIMNEY, p.at(y)));
            }
            draft.canvas.set(p.at(top + 1), draft.palette.shape(Role.CHIMNEY, "wall"));
            draft.canvas.set(p.at(top + 2), BlockState.of("flower_pot"));
        }
    }
}
