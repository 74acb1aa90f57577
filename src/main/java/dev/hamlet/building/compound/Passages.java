package dev.hamlet.building.compound;

import dev.hamlet.block.Kind;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways between parts: arcades and great arches between halls, doors between rooms, and the piers of open storeys. */
final class Passages {
    private static final int HIGHEST_TOWER_ARCH = 6;

    /** A way between two masses at a height. */
    record Link(Mass one, Mass other, int y) {}

    private final CompoundDraft draft;
    private final List<Link> links = new ArrayList<>();

    private Passages(CompoundDraft draft) {
        this.draft = draft;
    }

    static List<Link> open(CompoundDraft draft) {
        Passages passages = new Passages(draft);
        Composition composition = draft.composition;
        composition.masses.forEach(mass -> draft.faces(mass).forEach(passages::openStoreys));
        List<Mass> all = Stream.concat(composition.masses.stream(), composition.courts.stream())
                .filter(mass -> !mass.is(Sort.LANTERN))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            for (Mass other : all.subList(i + 1, all.size())) {
                boolean leads = (all.get(i).eave >= other.eave && !all.get(i).isOpenAt(0)) || other.isOpenAt(0);
                passages.join(leads ? all.get(i) : other, leads ? other : all.get(i));
            }
        }
        return passages.links;
    }

    private void openStoreys(Face face) {
        Mass mass = face.mass();
        Face.Stretch whole = face.clear();
        boolean carriageway = face.out().dx() == 0 && whole.from() == -whole.to() && whole.length() <= 5;
        for (int storey = 0; storey < mass.part.open(); storey++) {
            int floor = Mass.level(storey);
            int top = Math.min(mass.eave - (mass.is(Sort.GALLERY) ? 0 : 1), Mass.level(storey + 1) - 2);
            for (Face.Stretch bay : carriageway ? List.of(whole) : face.bays()) {
                if (IntStream.rangeClosed(bay.from(), bay.to()).noneMatch(u -> isClosed(face, u, floor))) {
                    face.arch(bay, floor, top);
                    if (mass.span() > 3
                            && face.out() == Side.NORTH
                            && draft.canvas.isAir(face.at(bay.middle(), top, -2))) {
                        draft.hangLantern(face.at(bay.middle(), top, -2));
                    }
                    for (int u = bay.from(); u <= bay.to(); u++) {
                        Pos outside = face.at(u, floor, 1);
                        boolean drop = storey > 0
                                ? !draft.isCube(outside.below())
                                : !draft.footprint().contains(outside.column())
                                        && face.out() != Side.NORTH
                                        && draft.lot.ground(outside.column()) < -2;
                        if (drop) {
                            face.set(u, floor, draft.palette.fence());
                        }
                    }
                }
            }
        }
    }

    private boolean isClosed(Face face, int u, int y) {
        return draft.composition.encloses(face.at(u, y, 0));
    }

    /** Through the wall of the first, which is the higher or the closed one. */
    private void join(Mass mass, Mass other) {
        Optional<Side> side = mass.sideToward(other);
        if (side.isEmpty()) {
            return;
        }
        Face face = new Face(draft, mass, side.get());
        Face.Stretch met = face.stretchOf(mass.walls.intersection(other.walls));
        Face.Stretch shared = new Face.Stretch(met.from() + 1, met.to() - 1);
        Mass tower = mass.is(Sort.TOWER) ? mass : other;
        if (mass.isLofty() && other.isLofty()) {
            boolean arcade = other.is(Sort.AISLE) && shared.length() > 5;
            (arcade ? face.bays() : List.of(shared.narrowedTo(shared.length() >= 9 ? shared.length() - 2 : 7)))
                    .stream()
                            .filter(bay -> shared.fromEnd(bay.from()) >= 0 && shared.fromEnd(bay.to()) >= 0)
                            .forEach(bay -> arch(face, bay, Math.min(mass.eave - 2, other.eave - 1)));
        } else if (tower.is(Sort.TOWER)
                && tower.equals(draft.composition.entered)
                && face.out().dx() == 0
                && other.isLofty()) {
            arch(face, shared.narrowedTo(5), Math.min(HIGHEST_TOWER_ARCH, other.eave));
        } else if (!tower.is(Sort.TOWER) || (!tower.equals(draft.composition.entered) && !isLinked(tower))) {
            for (int storey = 0; storey < Math.min(mass.part.storeys(), other.part.storeys()); storey++) {
                int y = Mass.level(storey);
                boolean open = mass.isOpenAt(y) && other.isOpenAt(y);
                if (open || door(face, other, shared, y)) {
                    links.add(new Link(mass, other, y));
                }
            }
        }
    }

    /** A tower has one door, so that its stairs have the other walls. */
    private boolean isLinked(Mass tower) {
        return links.stream()
                .anyMatch(link -> link.one().equals(tower) || link.other().equals(tower));
    }

    private void arch(Face face, Face.Stretch across, int top) {
        face.arch(across, 0, top);
        for (int u = across.from(); u <= across.to(); u++) {
            draft.canvas.set(face.at(u, -1, 0), draft.canvas.get(face.at(u, -1, -2)));
        }
        for (int outward = -1; outward <= 1; outward++) {
            draft.kept.add(face.at(across.middle(), 0, outward));
        }
    }

    private boolean door(Face face, Mass other, Face.Stretch shared, int y) {
        if (IntStream.rangeClosed(shared.from(), shared.to())
                .anyMatch(u -> draft.canvas.get(face.at(u, y, 0)).kind() == Kind.DOOR)) {
            return true;
        }
        List<Integer> middles = face.bays().stream().map(Face.Stretch::middle).toList();
        boolean outer = other.isOpenAt(y) || face.mass().isOpenAt(y);
        Area portal = new Area(-4, draft.door().z() - 2, 4, draft.door().z() - 1);
        Optional<Integer> place = IntStream.rangeClosed(shared.from(), shared.to())
                .filter(u -> !other.is(Sort.COURT)
                        || !portal.contains(face.at(u, y, 1).column()))
                .filter(u -> face.mass().isInside(face.at(u, y, -1).column())
                        && other.isInside(face.at(u, y, 1).column())
                        && draft.villager.isBare(face.at(u, y, 1))
                        && draft.villager.isBare(face.at(u, y, -1)))
                .boxed()
                .min(Comparator.comparingInt(
                        u -> Math.abs(u - shared.middle()) + (outer && !middles.contains(u) ? 4 : 0)));
        place.ifPresent(u -> {
            draft.canvas.door(
                    face.at(u, y, 0), draft.palette.shape(Role.JOINERY, "door").facing(face.out()));
            draft.kept.addAll(List.of(face.at(u, y, 1), face.at(u, y, -1)));
            for (int height = y; height <= y + 2; height++) {
                draft.blind.addAll(
                        List.of(face.at(u - 1, height, 0), face.at(u, height, 0), face.at(u + 1, height, 0)));
            }
        });
        return place.isPresent();
    }
}
