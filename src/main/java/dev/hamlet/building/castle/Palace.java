package dev.hamlet.building.castle;

import dev.hamlet.catalogue.CompoundPart;
import dev.hamlet.catalogue.CompoundPart.Ridge;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.catalogue.Measure;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Rng;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts that stand round the upper ward: hall, chapel, lodgings with their gallery, and what else finds room. */
final class Palace {
    static final int HALL_EAVE = 9;

    private final Castle castle;
    private final Wards wards;
    private final List<CompoundPart> parts = new ArrayList<>();

    private Palace(Castle castle) {
        this.castle = castle;
        this.wards = castle.wards();
    }

    static List<CompoundPart> parts(Castle castle, Rng rng) {
        Palace palace = new Palace(castle);
        palace.compose(rng);
        return palace.parts;
    }

    private void compose(Rng rng) {
        Area hall = wards.hall();
        int side = -wards.keepSide();
        int half = hall.maxX();
        int front = hall.minZ();
        Area wing = wards.wing();
        Area chapel = wards.chapel();
        add(Sort.HALL, hall, HALL_EAVE, Ridge.BACK, List.of(Trait.THRONE));
        int storeys = hall.maxX() > 6 && rng.chance(0.6) ? 3 : 2;
        add(Sort.RANGE, wing, storeys, Ridge.BACK, List.of(Trait.CHIMNEY), "guardroom", "armoury", "canteen");
        int flank = Math.max(-wing.minX(), wing.maxX());
        int jut = wing.minZ() + rng.between(2, 4);
        Stream.of(7, 6, 5, 4)
                .map(reach -> Wards.across(side, flank, flank + reach, jut, jut + 6))
                .filter(walls -> hasRoom(walls) && walls.grown(1).all(p -> wards.level(p) == 0))
                .findFirst()
                .ifPresent(bay -> add(Sort.RANGE, bay, storeys, Ridge.ACROSS, List.of(), "study"));
        add(Sort.RANGE, Wards.across(side, half, half + 5, front + 1, front + 9), 2, Ridge.ACROSS, List.of(), "store");
        add(Sort.GALLERY, Wards.across(side, half + 2, half + 5, wing.minZ() + 1, front + 1), 2, Ridge.BACK, List.of());
        add(Sort.HALL, chapel, 7, Ridge.BACK, List.of(Trait.PEWS, Trait.ALTAR, Trait.ROUND));
        add(Sort.LANTERN, Area.around(chapel.centre().plus(0, -2), 3), 3, Ridge.BACK, List.of(Trait.BELL));
        add(
                Sort.COURT,
                Wards.across(side, -half - (wards.isKeepForward() ? 11 : 3), half + 5, wards.terrace(), front + 1),
                0,
                Ridge.BACK,
                List.of());
        largest(side, half, front + 9, hall.maxZ())
                .ifPresent(kitchen -> add(
                        Sort.RANGE,
                        kitchen,
                        rng.between(1, 2),
                        Ridge.ACROSS,
                        List.of(Trait.CHIMNEY),
                        "kitchen",
                        "store"));
        if (rng.chance(0.7)) {
            add(Sort.LANTERN, Area.around(hall.centre().plus(0, 1), 3), 3, Ridge.BACK, List.of());
        }
    }

    /** Against the hall and the back of the lodgings, as far as the wall lets it reach. */
    private Optional<Area> largest(int side, int near, int front, int back) {
        return new Area(near + 6, front + 6, near + 12, Math.min(back, front + 8))
                .points()
                .map(corner -> Wards.across(side, near, corner.x(), front, corner.z()))
                .filter(this::hasRoom)
                .max(Comparator.comparingInt(Area::size));
    }

    private boolean hasRoom(Area walls) {
        return castle.ward().hasAll(walls.grown(1));
    }

    /** The height is the storeys of a range or a gallery, and otherwise the eave. */
    private void add(Sort sort, Area walls, int height, Ridge ridge, List<Trait> traits, String... rooms) {
        boolean storeyed = sort == Sort.RANGE || sort == Sort.GALLERY;
        parts.add(new CompoundPart(
                sort,
                new CompoundPart.Span(Measure.of(walls.minX()), Measure.of(walls.maxX())),
                new CompoundPart.Span(Measure.of(walls.minZ()), Measure.of(walls.maxZ())),
                Measure.of(storeyed ? 0 : height),
                storeyed ? height : 1,
                sort == Sort.GALLERY ? height : 0,
                ridge,
                traits,
                List.of(rooms),
                false,
                1));
    }
}
