package dev.hamlet.layout.mine;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import dev.hamlet.terrain.Underground;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drives an adit into the hill and branches from it, wherever the rock is whole. Where cover is thin, it goes down. */
public final class Galleries {

    private static final int SHORTEST = 6;
    private static final int LONGEST = 17;
    private static final int DEEPEST = 18;
    private static final int TRIES = 200;
    private static final int CHAMBERS = 3;
    private static final int DRIVES = 8;

    /** Between the middles of two galleries, so that a wall stays between them. */
    private static final int APART = 5;

    private final Underground rock;
    private final Cutting cutting;
    private final Rng rng;
    private final List<List<Pos>> lines = new ArrayList<>();
    private final List<Area> rooms = new ArrayList<>();
    private final Set<Pos> junctions = new HashSet<>();
    private int mouth;
    private int lowest;

    private Galleries(Underground rock, Cutting cutting, Rng rng) {

        this.rock = rock;
        this.cutting = cutting;
        this.rng = rng;
    }

    /** The same for every seed, to tell whether a hill takes so much. */
    static List<Feature> trial(Pithead pithead, Underground rock, Cutting cutting, int length) {
        return new Galleries(rock, cutting, new Rng(0)).drive(pithead, length);
    }

    /** Of several drives, the one that comes nearest to a length with the most branches. It is no worse than the trial. */
    public static List<Feature> best(Pithead pithead, Underground rock, Cutting cutting, int length, Rng rng) {
        return Stream.concat(
                        IntStream.range(0, DRIVES)
                                .mapToObj(i ->
                                        new Galleries(rock, cutting, rng.fork("drive " + i)).drive(pithead, length)),
                        Stream.of(trial(pithead, rock, cutting, length)))
                .max(Comparator.comparingInt(drive -> Math.min(length, length(drive)) + LONGEST * drive.size()))
                .orElseThrow();
    }

    /** The adit, then galleries to about this length in all, then chambers. Nothing if the adit cannot be begun. */
    private List<Feature> drive(Pithead pithead, int length) {
        List<Pos> adit = new ArrayList<>(pithead.mouth());
        mouth = adit.size();
        lowest = pithead.level() - DEEPEST;
        rooms.add(Area.around(pithead.shaft().column(), Bore.WIDTH));
        Area ground = Area.holding(adit, Pos::column)
                .union(rooms.get(0))
                .grown(1 + Bore.PILLAR)
                .grown(pithead.out(), -1 - Bore.PILLAR);
        if (!holds(Bore.at(adit.get(mouth - 1)))
                || !ground.all(
                        p -> rock.isWhole(p, pithead.shaft().y() - Bore.PILLAR, pithead.level() + pithead.lift()))) {
            return List.of();
        }
        extend(adit, pithead.out().opposite(), 3);
        lines.add(adit);
        List<Feature> chambers = new ArrayList<>();
        for (int i = 0; i < TRIES && lines.stream().mapToInt(List::size).sum() < length; i++) {
            if (branch(rng.pick(lines)) && chambers.size() < CHAMBERS && lines.size() % 2 == 0) {
                chamber(lines.get(lines.size() - 1)).ifPresent(chambers::add);
            }
        }
        for (List<Pos> line : lines) {
            if (chambers.size() < CHAMBERS - 1) {
                chamber(line).ifPresent(chambers::add);
            }
        }
        List<Feature> features = new ArrayList<>();
        for (List<Pos> line : lines) {
            features.add(new Feature(
                    features.isEmpty() ? Feature.Sort.ADIT : Feature.Sort.GALLERY,
                    Area.holding(line, Pos::column).grown(1),
                    heading(line, 1).opposite(),
                    line.get(0).y(),
                    List.copyOf(line)));
        }
        features.addAll(chambers);
        return features;
    }

    static int length(List<Feature> workings) {
        return workings.stream().mapToInt(gallery -> gallery.line().size()).sum();
    }

    private boolean branch(List<Pos> parent) {
        int i = rng.nextInt(parent.size());
        if (i < (parent.equals(lines.get(0)) ? mouth + 2 : APART)
                || i > parent.size() - 4
                || !parent.get(i - 2).step(heading(parent, i), 4).equals(parent.get(i + 2))
                || junctions.stream()
                        .anyMatch(
                                other -> other.column().manhattan(parent.get(i).column()) < 3)) {
            return false;
        }
        List<Pos> line = new ArrayList<>(List.of(parent.get(i)));
        extend(line, heading(parent, i).turned(rng.chance(0.5) ? 1 : 3), rng.between(1, 3));
        if (line.size() > 1) {
            lines.add(line);
            junctions.add(line.get(0));
        }
        return line.size() > 1;
    }

    /** By so many straights, with a turn after each. */
    private void extend(List<Pos> line, Side first, int straights) {
        List<Side> headings = line.size() > 1 ? List.of(first, first.left(), first.right()) : List.of(first);
        for (int i = 0; i < straights; i++) {
            int wanted = rng.between(SHORTEST + 3, LONGEST);
            Optional<List<Pos>> straight = headings.stream()
                    .map(heading -> straight(line, heading, wanted))
                    .filter(run -> run.size() >= SHORTEST)
                    .findFirst();
            if (straight.isEmpty()) {
                return;
            }
            line.addAll(straight.get());
            Side last = heading(line, line.size() - 1);
            headings = last == first ? rng.shuffled(List.of(last.left(), last.right())) : List.of(first, last);
        }
    }

    /** Level, or down an incline if that gets further. */
    private List<Pos> straight(List<Pos> line, Side heading, int wanted) {
        List<Pos> level = run(line, heading, wanted, 0);
        List<Pos> incline = run(line, heading, wanted, (wanted - 5) / 2);
        boolean descends =
                incline.size() > level.size() || (incline.size() == wanted && (isShallow(level) || rng.chance(0.25)));
        return descends ? incline : level;
    }

    private boolean isShallow(List<Pos> run) {
        Pos end = run.get(run.size() - 1);
        return cutting.height(end.column()) - end.y() < Bore.CHAMBER_HEIGHT + 2 * Bore.PILLAR;
    }

    private List<Pos> run(List<Pos> line, Side heading, int wanted, int fall) {
        Pos start = line.get(line.size() - 1);
        List<Pos> run = new ArrayList<>();
        for (int step = 1; step <= wanted; step++) {
            Pos next = start.step(heading, step).up(-Math.max(0, Math.min(fall, (step - 1) / 2)));
            Area near = Area.around(next.column(), 2 * APART - 1);
            boolean isApart = step < APART
                    || Stream.concat(lines.stream(), Stream.of(line))
                            .flatMap(List::stream)
                            .noneMatch(pos -> near.contains(pos.column()));
            if (next.y() < lowest
                    || !isApart
                    || rooms.stream().anyMatch(room -> room.grown(3).contains(next.column()))
                    || !holds(Bore.at(next))) {
                break;
            }
            run.add(next);
        }
        // A turn or a working face needs level floor.
        while (run.size() >= 3
                && run.get(run.size() - 1).y() != run.get(run.size() - 3).y()) {
            run.remove(run.size() - 1);
        }
        return run;
    }

    /** Beyond the end of a gallery. */
    private Optional<Feature> chamber(List<Pos> line) {
        Pos end = line.get(line.size() - 1);
        Side on = heading(line, line.size() - 1);
        for (int size = 9 + 2 * rng.nextInt(2); size >= 7; size -= 2) {
            Area floor = Area.around(end.column().step(on, size / 2 + 1), size);
            Feature chamber = new Feature(Feature.Sort.CHAMBER, floor, on.opposite(), end.y());
            if (rooms.stream().noneMatch(floor.grown(2)::overlaps)
                    && lines.stream()
                            .flatMap(List::stream)
                            .filter(pos -> pos.column().manhattan(end.column()) > 3)
                            .noneMatch(pos -> floor.grown(3).contains(pos.column()))
                    && holds(Bore.of(chamber))) {
                rooms.add(floor);
                return Optional.of(chamber);
            }
        }
        return Optional.empty();
    }

    private boolean holds(Box room) {
        Box solid = Bore.withPillars(room);
        return solid.area().all(p -> solid.maxY() <= cutting.height(p) && rock.isWhole(p, solid.minY(), solid.maxY()));
    }

    private static Side heading(List<Pos> line, int into) {
        return line.get(into - 1).column().toward(line.get(into).column());
    }
}
