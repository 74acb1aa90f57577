package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.style.Role;
import dev.hamlet.style.Temple;
import java.util.List;
import java.util.stream.IntStream;

/** The outside of a tower or a lantern: stages, corner buttresses, a belfry and a clock. */
record TowerFronts(CompoundDraft draft, Mass mass) {
    private static final int BELFRY = 5;
    private static final int STAGE = 6;

    /** The heights at which one stands in each stage above the ground, from the top down. */
    static List<Integer> stages(Mass tower) {
        return IntStream.iterate(tower.eave - BELFRY, y -> y >= BELFRY, y -> y - STAGE)
                .boxed()
                .toList();
    }

    void draw() {
        if (mass.is(Sort.LANTERN)) {
            draft.faces(mass).forEach(this::lights);
        } else {
            List<Integer> stages = stages(mass);
            for (Face face : draft.faces(mass)) {
                belfry(face, stages.get(0));
                if (face.hasDoor() && draft.front == Temple.Front.ROSE) {
                    new Glazing(draft).rose(face, Portal.HEIGHT + 1);
                }
                stages.subList(1, stages.size()).forEach(floor -> stage(face, floor, floor.equals(stages.get(1))));
                if (stages.get(stages.size() - 1) > BELFRY) {
                    stage(face, 1, false);
                }
                buttresses(face, stages.get(0) - 2);
            }
            stages.forEach(floor -> course(floor - 1));
        }
        Pos hook = mass.walls.centre().at(mass.eave - 1);
        if (mass.has(Trait.BELL) && draft.canvas.isAir(hook) && draft.isCube(hook.above())) {
            draft.canvas.set(hook, BlockState.of("bell[attachment=ceiling]"));
        }
    }

    private void lights(Face face) {
        if (mass.has(Trait.CLOCK) && new Glazing(draft).clock(face, mass.eave - 3)) {
            return;
        }
        Face.Stretch clear = face.clear();
        for (int u = clear.from(); u <= clear.to(); u++) {
            Face.Stretch light = new Face.Stretch(u, u);
            boolean due = (Math.abs(u - clear.middle()) + (clear.length() == 5 ? 1 : 0)) % 2 == 0;
            for (int y = mass.eave - 1; due && y >= mass.eave - 3 && face.takesWindow(light, y); y--) {
                face.set(u, y, mass.has(Trait.BELL) ? draft.palette.fence() : new Glazing(draft).pane(0, y));
            }
        }
    }

    private void belfry(Face face, int floor) {
        Face.Stretch across = face.clear().narrowedTo(face.clear().length() >= 7 ? 5 : 3);
        if (!IntStream.range(floor + 1, mass.eave - 1).allMatch(y -> face.isExposed(across.middle(), y))) {
            return;
        }
        if (!mass.has(Trait.BELL)) {
            new Glazing(draft).lancet(face, across.narrowedTo(1), new Face.Stretch(floor + 1, mass.eave - 2));
            return;
        }
        face.arch(across, floor + 1, mass.eave - 1);
        for (int u = across.from(); u <= across.to(); u++) {
            face.set(u, floor + 1, draft.palette.fence());
        }
        if (across.length() == 5) {
            draft.canvas.column(
                    face.at(across.middle(), 0, 0).column(), floor + 1, mass.eave - 1, draft.shaft(mass, floor));
        }
    }

    private void stage(Face face, int floor, boolean highest) {
        if (highest && mass.has(Trait.CLOCK) && new Glazing(draft).clock(face, floor + 2)) {
            return;
        }
        Face.Stretch clear = face.clear();
        int middle = clear.middle();
        List<Integer> lights = clear.length() >= 5 && (highest || clear.length() >= 7)
                ? List.of(middle - 1, middle + 1)
                : List.of(middle);
        for (int u : lights) {
            if (IntStream.rangeClosed(floor + 1, floor + 3)
                    .allMatch(y -> face.isExposed(u, y)
                            && !draft.blind.contains(face.at(u, y, 0))
                            && draft.isCube(face.at(u, y, 0)))) {
                new Glazing(draft).lancet(face, new Face.Stretch(u, u), new Face.Stretch(floor + 1, floor + 3));
            }
        }
    }

    private void buttresses(Face face, int top) {
        if (mass.has(Trait.ROUND) || draft.isFramed(mass, 1) || draft.manner == Manner.DOMED) {
            return;
        }
        for (int u : List.of(face.whole().from(), face.whole().to())) {
            Point p = face.at(u, 0, 1).column();
            if (draft.isClear(p.at(0)) && !draft.canvas.isDrawn(p.at(-1)) && draft.lot.ground(p) < -1) {
                Foundation.plinth(draft, p, -1);
            }
            for (int y = 0; y <= top; y++) {
                if (face.isExposed(u, y)
                        && Math.abs(p.x()) >= Math.min(Math.abs(mass.walls.minX()), Math.abs(mass.walls.maxX()))) {
                    draft.adorn(
                            p.at(y),
                            y == top
                                    ? draft.palette.stairs(
                                            Role.DRESSING, face.out().opposite())
                                    : draft.palette.weathered(Role.DRESSING, p.at(y)));
                }
            }
        }
    }

    /** Between two stages: a ledge, or on a timber tower a roof. */
    private void course(int y) {
        if (draft.isFramed(mass, y)) {
            Roofs.skirt(draft, mass, y);
            return;
        }
        mass.rim().forEach((p, toWall) -> {
            if (draft.isCube(p.step(toWall).at(y)) && mass.covers(p.step(toWall))) {
                draft.adorn(p.at(y), draft.palette.corbel(Role.DRESSING, toWall));
            }
        });
    }
}
