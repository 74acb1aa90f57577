package dev.hamlet.building.compound;

import static java.util.Objects.requireNonNull;

import dev.hamlet.building.Lot;
import dev.hamlet.catalogue.Compound;
import dev.hamlet.catalogue.CompoundPart;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The parts of one large building in their places: what is where, before a block is drawn. */
final class Composition {
    private static final int DRAWS = 4;

    final Manner manner;

    /** The blocks of whatever else stands on the lot. */
    final Predicate<Pos> taken;
    /** Those with walls and a roof, in the order of their file. */
    final List<Mass> masses = new ArrayList<>();

    final List<Mass> courts = new ArrayList<>();
    final List<Mass> cellars = new ArrayList<>();
    /** The one whose front wall holds the door. */
    final Mass entered;

    private final Map<Mass, Covering> coverings = new LinkedHashMap<>();

    /** By one of the compounds that ask for the most of the plot; nothing if it is too small for all. */
    static Optional<Composition> on(Lot lot, Manner manner, Rng rng) {
        Area area = lot.area();
        int front = Math.max(1, lot.rise());
        Point plot = new Point(2 * Math.min(-area.minX(), area.maxX()) + 1, area.depth() - front + 1);
        List<Compound> fitting = rng.shuffled(lot.kind().compounds()).stream()
                .filter(compound ->
                        compound.least().x() <= plot.x() && compound.least().z() <= plot.z())
                .sorted(Comparator.comparingInt(
                        compound -> -compound.least().x() * compound.least().z()))
                .toList();
        for (Compound compound : fitting) {
            for (int draw = 0; draw <= DRAWS; draw++) {
                Map<String, Integer> lengths =
                        compound.lengths(plot, draw < DRAWS ? rng::pick : values -> values.get(0));
                if (compound.isSound(lengths)) {
                    return Optional.of(new Composition(
                            compound.parts(), lengths, front, rng.chance(0.5), manner, pos -> false, rng));
                }
            }
        }
        return Optional.empty();
    }

    /** Of parts whose lines are plain numbers, among the blocks of other things. */
    static Composition among(Predicate<Pos> taken, List<CompoundPart> parts, Manner manner, Rng rng) {
        return new Composition(parts, Map.of(), 0, false, manner, taken, rng);
    }

    private Composition(
            List<CompoundPart> parts,
            Map<String, Integer> lengths,
            int front,
            boolean mirrored,
            Manner manner,
            Predicate<Pos> taken,
            Rng rng) {
        this.manner = manner;
        this.taken = taken;
        List<Mass> lanterns = new ArrayList<>();
        for (CompoundPart part : parts) {
            Area given = part.walls(lengths).shifted(Side.SOUTH, front);
            Area image = CompoundPart.mirrored(given);
            List<Area> places = part.paired() ? List.of(given, image) : List.of(mirrored ? image : given);
            List<Mass> list = switch (part.sort()) {
                case COURT -> courts;
                case CELLAR -> cellars;
                case LANTERN -> lanterns;
                case RANGE, HALL, AISLE, GALLERY, TOWER -> masses;
            };
            if (rng.chance(part.chance())) {
                places.forEach(walls -> list.add(new Mass(part, walls, eave(part, lengths, manner))));
            }
        }
        masses.forEach(mass -> coverings.put(mass, Covering.of(mass, masses, manner)));
        lanterns.forEach(this::mount);
        this.entered = masses.stream()
                .filter(mass -> mass.part.takesDoor(mass.walls))
                .min(Comparator.comparingInt(mass -> mass.walls.minZ()))
                .orElseThrow();
    }

    private static int eave(CompoundPart part, Map<String, Integer> lengths, Manner manner) {
        return switch (part.sort()) {
            case RANGE -> Mass.level(part.storeys()) - 1;
            case GALLERY -> Mass.level(part.storeys()) - 2;
            // A flat roof adds no height of its own.
            case HALL, LANTERN -> part.eave().in(lengths) + (manner == Manner.DOMED ? 2 : 0);
            case AISLE, TOWER, COURT, CELLAR -> part.eave().in(lengths);
        };
    }

    /** A lantern that has no roof under all of it is left out. */
    private void mount(Mass lantern) {
        if (lantern.walls.all(p -> under(p).isPresent())) {
            int ridge = lantern.walls
                    .points()
                    .mapToInt(p -> covering(under(p).orElseThrow()).at(p).top())
                    .max()
                    .orElse(0);
            Mass raised = new Mass(lantern.part, lantern.walls, ridge + lantern.eave);
            masses.add(raised);
            coverings.put(raised, Covering.of(raised, masses, manner));
        }
    }

    private Optional<Mass> under(Point p) {
        return masses.stream()
                .filter(mass -> !mass.is(Sort.LANTERN) && mass.covers(p))
                .max(Comparator.comparingInt(mass -> mass.eave));
    }

    Covering covering(Mass mass) {
        return requireNonNull(coverings.get(mass));
    }

    Point door() {
        return new Point(0, entered.walls.minZ());
    }

    /** Where its walls begin: on the floor, or for a lantern in the roof below. */
    int foot(Mass mass, Point p) {
        return mass.is(Sort.LANTERN) ? under(p).map(host -> ceiling(host, p)).orElse(mass.eave) : 0;
    }

    /** The height of the lowest block of its roof. */
    int ceiling(Mass mass, Point p) {
        return covering(mass).at(p).bottom();
    }

    boolean holds(Mass mass, Pos pos) {
        Point p = pos.column();
        return mass.covers(p)
                && pos.y() >= foot(mass, p)
                && pos.y() < ceiling(mass, p) + (covering(mass).isFlat() ? 1 : 0);
    }

    /** Whether a block is within any walls or piers, and under their roof. */
    boolean holds(Pos pos) {
        for (Mass mass : masses) {
            if (holds(mass, pos)) {
                return true;
            }
        }
        return taken.test(pos);
    }

    /** The same, but for storeys that stand open. */
    boolean encloses(Pos pos) {
        for (Mass mass : masses) {
            if (holds(mass, pos) && !mass.isOpenAt(pos.y())) {
                return true;
            }
        }
        return taken.test(pos);
    }

    /** Whether a column belongs to a place of worship: with a lord's hall, only the part with the altar does. */
    boolean isSacred(Point p) {
        return !entered.has(Trait.THRONE) || masses.stream().anyMatch(mass -> mass.has(Trait.ALTAR) && mass.covers(p));
    }
}
