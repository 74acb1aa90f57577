package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What stands on towers, lanterns and flat roofs: spires, domes, stacked roofs and battlements. */
record Crowns(CompoundDraft draft, Mass mass) {
    /** A tower is at most so many times as high as it is wide. */
    private static final int SLENDEREST = 5;

    static void draw(CompoundDraft draft) {
        for (Mass mass : draft.composition.masses) {
            if (mass.is(Sort.TOWER) || mass.is(Sort.LANTERN)) {
                new Crowns(draft, mass).crown();
            }
        }
        for (Mass mass : draft.composition.masses) {
            if (draft.manner == Manner.DOMED && mass.is(Sort.HALL)) {
                new Crowns(draft, mass).roofDomes();
            }
        }
    }

    static void pinnacle(CompoundDraft draft, Pos foot) {
        if (draft.adorn(foot, draft.palette.shape(Role.DRESSING, "wall")) && draft.manner == Manner.GOTHIC) {
            draft.adorn(foot.above(), draft.palette.shape(Role.DRESSING, "wall"));
        }
    }

    /** A cross over stained glass, and a plain spike elsewhere. */
    static void finial(CompoundDraft draft, Pos foot, Side arms) {
        BlockState bar = BlockState.of("dark_oak_fence");
        boolean cross = new Glazing(draft).isStained()
                && draft.manner.raisesCrosses()
                && draft.composition.isSacred(foot.column());
        if (draft.adorn(foot, bar) && draft.adorn(foot.above(), bar) && cross) {
            Stream.of(foot.up(2), foot.above().step(arms), foot.above().step(arms, -1))
                    .forEach(pos -> draft.adorn(pos, bar));
        }
    }

    private void crown() {
        if (mass.has(Trait.BATTLEMENTS)) {
            battlements();
            return;
        }
        int foot = mass.eave + 1;
        int tip = switch (draft.manner) {
            case GOTHIC -> spire(foot);
            case ALPINE -> onion(foot);
            case STAVE, PAGODA -> tiers(foot);
            case MISSION -> cupola(foot);
            case DOMED -> mass.is(Sort.TOWER) ? minaret(foot) : greatDome(foot);
        };
        Pos top = mass.walls.centre().at(tip);
        if (draft.manner != Manner.GOTHIC && draft.manner != Manner.STAVE && mass.span() >= 5) {
            draft.canvas.set(top, BlockState.of("gold_block"));
            top = top.above();
        }
        finial(draft, top, Side.EAST);
    }

    private int radius() {
        return (mass.span() - 1) / 2;
    }

    private void cornice() {
        mass.rim().forEach((p, toWall) -> draft.adorn(p.at(mass.eave), draft.palette.corbel(Role.DRESSING, toWall)));
    }

    private void battlements() {
        cornice();
        for (Point p : mass.rim().keySet()) {
            if (draft.adorn(p.at(mass.eave + 1), draft.palette.plain(Role.MASONRY))) {
                boolean merlon = ((p.x() - mass.walls.minX() + p.z() - mass.walls.minZ()) & 1) == 0;
                draft.adorn(
                        p.at(mass.eave + 2),
                        merlon ? draft.palette.plain(Role.DRESSING) : draft.palette.slab(Role.DRESSING));
                if (mass.walls.grown(1).isCorner(p)) {
                    pinnacle(draft, p.at(mass.eave + 3));
                }
            }
        }
    }

    /** Eight-sided, within a parapet with a pinnacle at each corner. Each of these returns the height above its tip. */
    private int spire(int foot) {
        int height = Math.max(
                mass.span(),
                mass.is(Sort.TOWER) ? Math.min(mass.span() + 6, SLENDEREST * mass.span() - foot) : 2 * mass.span() - 3);
        Point middle = mass.walls.centre();
        if (mass.span() >= 5) {
            parapet(foot);
        } else {
            Roofs.skirt(draft, mass, mass.eave);
        }
        for (Point p : mass.columns()) {
            int dx = Math.abs(p.x() - middle.x());
            int dz = Math.abs(p.z() - middle.z());
            double out = Math.max(dx, dz) + 0.42 * Math.min(dx, dz);
            int top = foot
                    + (int) Math.round((height - 1) * StrictMath.pow(Math.max(0, 1 - out / (radius() + 0.8)), 1.15));
            if (mass.walls.isCorner(p) && mass.span() >= 7) {
                draft.canvas.column(p, foot, foot + 1, draft.palette.plain(Role.DRESSING));
                pinnacle(draft, p.at(foot + 2));
            } else {
                draft.canvas.column(p, foot, top, draft.palette.plain(Role.SPIRE));
                if (out > 0) {
                    draft.canvas.set(p.at(Math.max(foot, top)), draft.palette.stairs(Role.SPIRE, p.toward(middle)));
                }
            }
        }
        return foot + height;
    }

    private void parapet(int foot) {
        cornice();
        mass.rim().keySet().forEach(p -> draft.adorn(p.at(foot), draft.palette.shape(Role.DRESSING, "wall")));
    }

    private int onion(int foot) {
        Roofs.skirt(draft, mass, mass.eave);
        int neck = hip(mass.walls, foot, Role.ROOF, Math.max(1, radius() - 1));
        double bulb = radius() + 0.3;
        double[] shape = radius() >= 3
                ? new double[] {0.6, 0.85, 1, 1, 0.85, 0.65, 0.45, 0.1, 0.1}
                : new double[] {0.65, 1, 1, 0.65, 0.45, 0.1};
        return turn(
                mass.walls.centre(),
                neck,
                Arrays.stream(shape).map(share -> share * bulb).toArray());
    }

    private int cupola(int foot) {
        Roofs.skirt(draft, mass, mass.eave);
        if (radius() < 2) {
            return dome(mass.walls.centre(), foot, 1.4);
        }
        hip(mass.walls, foot, Role.ROOF, 1);
        Area drum = Area.around(mass.walls.centre(), 2 * radius() - 1);
        int height = mass.is(Sort.TOWER) ? 3 : 1;
        for (Point p : drum) {
            draft.canvas.column(
                    p, foot, foot + height, draft.palette.plain(drum.isCorner(p) ? Role.DRESSING : Role.MASONRY));
            draft.canvas.set(p.at(foot + height), draft.palette.plain(Role.DRESSING));
            if (drum.isCorner(p) && radius() > 2) {
                pinnacle(draft, p.at(foot + height + 1));
            }
        }
        return dome(drum.centre(), foot + height + 1, radius() - 0.6);
    }

    /** It swells beyond its drum, and is drawn up to a point. */
    private int greatDome(int foot) {
        if (radius() < 3) {
            return dome(mass.walls.centre(), foot, radius() + 0.4);
        }
        cornice();
        double widest = radius() + 1.3;
        int height = 2 * radius() + 3;
        return turn(
                mass.walls.centre(),
                foot,
                IntStream.range(0, height)
                        .mapToDouble(course -> {
                            double above = (course - 2.5) / (height - 3.4);
                            return Math.max(
                                    1,
                                    widest
                                            * (above < 0
                                                    ? 1 + 0.7 * above
                                                    : StrictMath.cos(above * Math.PI / 2) * 0.6
                                                            + 0.4 * (1 - above * above)));
                        })
                        .toArray());
    }

    /** A balcony, and a slim shaft under a small dome. */
    private int minaret(int foot) {
        parapet(foot);
        Point middle = mass.walls.centre();
        int shaft = Math.max(3, Math.min(6, SLENDEREST * mass.span() - foot - 6));
        Area core = Area.around(middle, 3);
        for (Point p : core) {
            draft.canvas.column(p, foot, foot + shaft, draft.palette.plain(Role.MASONRY));
            if (p.manhattan(middle) == 1) {
                draft.canvas.column(p, foot + shaft - 2, foot + shaft - 1, draft.palette.shape(Role.DRESSING, "wall"));
            }
        }
        for (Point p : core.grown(1)) {
            if (!core.grown(1).isCorner(p)) {
                draft.adorn(p.at(foot + shaft), draft.palette.corbel(Role.DRESSING, p.toward(middle)));
            }
        }
        return turn(
                middle, foot + shaft + 1, radius() >= 3 ? new double[] {2.3, 2.3, 1.5, 1} : new double[] {1.5, 1.5, 1});
    }

    /** Roofs one above another, each narrower, on a boarded core. */
    private int tiers(int foot) {
        Roofs.skirt(draft, mass, mass.eave);
        Area core = Area.around(mass.walls.centre(), 2 * radius() + 1);
        hip(mass.walls, foot, Role.ROOF, 1);
        int y = foot;
        while (core.width() > 3) {
            core = core.grown(core.width() > 7 ? -2 : -1);
            y = hip(
                    core.grown(mass.span() > 7 && y == foot ? 2 : 1),
                    y,
                    Role.ROOF,
                    mass.span() > 7 && y == foot ? 2 : 1);
            for (Point p : core) {
                draft.canvas.column(p, y, y + 1, draft.palette.plain(core.isCorner(p) ? Role.FRAME : Role.INFILL));
            }
            Area eaves = core.grown(1);
            y += 2;
            hip(eaves, y, Role.ROOF, 1);
            for (Point corner : eaves.corners()) {
                Roofs.turnUp(draft, corner.at(y));
            }
        }
        y = hip(core, y + 1, Role.ROOF, 1);
        draft.canvas.column(core.centre(), y - 2, y + 1, draft.palette.plain(Role.ROOF));
        return y + 2;
    }

    /** So many courses of a pyramid, solid within. */
    private int hip(Area eaves, int foot, Role role, int courses) {
        for (int course = 0; course < courses; course++) {
            Area ring = eaves.grown(-course);
            for (Point p : ring) {
                draft.canvas.set(
                        p.at(foot + course),
                        ring.isEdge(p) && ring.size() > 1
                                ? draft.palette.stairs(role, p.toward(eaves.centre()))
                                : draft.palette.plain(role));
            }
        }
        return foot + courses;
    }

    /** A little more than half a ball, on a ring of dressed stone. */
    private int dome(Point middle, int foot, double radius) {
        int tip = foot;
        for (Point p : Area.around(middle, 2 * (int) radius + 1)) {
            double out = p.distance(middle);
            int halves = out > radius ? 0 : 1 + (int) Math.round(2.3 * Math.sqrt(radius * radius - out * out));
            halves += out == 0 ? halves % 2 : 0;
            draft.canvas.column(p, foot, foot + halves / 2 - 1, draft.palette.plain(Role.SPIRE));
            if (halves % 2 == 1) {
                draft.canvas.set(p.at(foot + halves / 2), draft.palette.slab(Role.SPIRE));
            }
            tip = Math.max(tip, foot + halves / 2);
        }
        return tip;
    }

    /** A solid of so wide a radius in each course, with stairs where it swells and narrows. */
    private int turn(Point middle, int foot, double[] radii) {
        for (int i = 0; i < radii.length; i++) {
            for (Point p : Area.around(middle, 2 * (int) radii[i] + 1)) {
                double out = p.distance(middle);
                boolean under = i == 0 || out <= radii[i - 1];
                boolean over = out == 0 || (i + 1 < radii.length && out <= radii[i + 1]);
                if (out <= radii[i]) {
                    draft.canvas.set(
                            p.at(foot + i),
                            !under
                                    ? draft.palette.corbel(Role.SPIRE, p.toward(middle))
                                    : over
                                            ? draft.palette.plain(Role.SPIRE)
                                            : draft.palette.stairs(Role.SPIRE, p.toward(middle)));
                }
            }
        }
        return foot + radii.length;
    }

    /** As many as stand free on a hall's flat roof. */
    private void roofDomes() {
        int size = mass.span() >= 7 ? 5 : 3;
        Side along = draft.composition.covering(mass).along();
        int length = mass.walls.extent(along) - 2;
        int count = Math.max(1, length / (size + 2));
        for (int i = 0; i < count; i++) {
            Point middle =
                    mass.walls.edge(along.opposite()).centre().step(along, 1 + length * (2 * i + 1) / (2 * count));
            int foot = mass.eave + 1;
            if (Area.around(middle, size).all(p -> mass.isInside(p) && draft.isClear(p.at(foot)))) {
                Area.around(middle, size)
                        .points()
                        .filter(p -> p.distance(middle) <= size / 2.0 - 0.1)
                        .forEach(p -> draft.canvas.set(p.at(foot), draft.palette.plain(Role.MASONRY)));
                finial(draft, middle.at(dome(middle, foot + 1, size / 2.0 - 0.1)), along);
            }
        }
    }
}
