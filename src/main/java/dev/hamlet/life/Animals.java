package dev.hamlet.life;

import dev.hamlet.block.Creature;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Parcel;
import dev.hamlet.world.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Animals in the pens, and a golem and cats in the streets. */
public final class Animals {
    private static final int HERD = 4;
    private static final int COLUMNS_PER_HEAD = 60;
    private static final int BUILDINGS_PER_CAT = 12;

    private Animals() {}

    public static void settle(GradedLand land, Rng rng) {
        Edit edit = land.edit;

        List<String> animals = rng.shuffled(land.palette.style().animals());
        List<Parcel> pens = land.plan.parcels().stream()
                .filter(parcel -> parcel.use() == Parcel.Use.PEN)
                .toList();
        for (int i = 0; i < pens.size(); i++) {
            Parcel pen = pens.get(i);
            List<Point> grazing = pen.columns().stream()
                    .filter(p -> Area.around(p, 5).all(pen::contains) && hasRoom(edit, land.foot(p), 3))
                    .toList();
            int herd = Math.min(grazing.size(), HERD + grazing.size() / COLUMNS_PER_HEAD);
            for (Point p : rng.shuffled(grazing).subList(0, herd)) {
                edit.spawn(new Creature.Animal(land.foot(p), animals.get(i % animals.size())));
            }
        }

        List<Pos> street = land.roads.values().stream()
                .filter(cell -> !cell.overWater())
                .map(cell -> cell.at().at(cell.level()))
                .filter(pos -> hasRoom(edit, pos, 1))
                .sorted(Comparator.comparingDouble(pos -> pos.column().distance(land.plan.centre())))
                .toList();
        street.stream()
                .filter(pos -> hasRoom(edit, pos, 3))
                .findFirst()
                .ifPresent(pos -> edit.spawn(new Creature.Animal(pos, "iron_golem")));
        rng.shuffled(street).stream()
                .limit(1 + land.plan.plots().size() / BUILDINGS_PER_CAT)
                .forEach(pos -> edit.spawn(new Creature.Animal(pos, "cat")));
    }

    private static boolean hasRoom(Edit edit, Pos at, int size) {
        return IntStream.range(at.y(), at.y() + size)
                .noneMatch(y -> Area.around(at.column(), size)
                        .any(p -> edit.get(p.at(y)).isSolid()));
    }
}
