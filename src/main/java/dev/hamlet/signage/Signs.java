package dev.hamlet.signage;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.life.Indoors;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.story.Street;
import dev.hamlet.story.Typesetter;
import dev.hamlet.style.Role;
import dev.hamlet.world.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts names on doors and at the corners of streets. */
final class Signs {
    private static final int POST_REACH = 7;

    private final GradedLand land;
    private final Edit edit;
    private final Mask beforeDoors;

    Signs(GradedLand land) {
        this.land = land;
        this.edit = land.edit;
        this.beforeDoors = land.beforeDoors(5);
    }

    /** On the blank sign that the builder left, or else on the wall, or else on a post by the gate. */
    boolean name(Indoors house, Plot plot, List<String> lines) {
        Pos door = house.building().door();
        Optional<Pos> blank = Area.around(door.column(), 5)
                .points()
                .flatMap(p -> Stream.of(p.at(door.y() + 1), p.at(door.y() + 2), p.at(door.y())))
                .filter(this::isBlankSign)
                .findFirst();
        blank.ifPresent(pos -> edit.attach(pos, new BlockData.SignText(lines)));
        Predicate<Side> hangsOutside = inward -> hangBeside(door, inward.opposite(), lines);
        return blank.isPresent() || house.inward().filter(hangsOutside).isPresent() || postByGate(plot, lines);
    }

    private boolean postByGate(Plot plot, List<String> lines) {
        return Area.around(plot.doorstep(), POST_REACH)
                .points()
                .filter(p -> p.x() != plot.gate().x() && p.z() != plot.gate().z())
                .sorted(Comparator.comparingDouble(plot.gate()::distance))
                .anyMatch(p -> post(p, plot.facing(), lines));
    }

    private boolean isBlankSign(Pos pos) {
        return edit.get(pos).kind() == Kind.SIGN
                && edit.isChanged(pos)
                && edit.attached(pos)
                        .filter(data -> !(data instanceof BlockData.SignText text)
                                || !String.join("", text.lines()).isBlank())
                        .isEmpty();
    }

    private boolean hangBeside(Pos door, Side out, List<String> lines) {
        Pos front = door.step(out).above();
        Stream<Pos> beside = Stream.of(1, -1, 2, -2).map(steps -> front.step(out.left(), steps));
        return Stream.concat(beside, Stream.of(front.above())).anyMatch(pos -> hang(pos, out, lines));
    }

    boolean hang(Pos pos, Side facing, List<String> lines) {
        return edit.get(pos).isAir()
                && land.isCube(pos.step(facing.opposite()))
                && write(pos, land.palette.shape(Role.JOINERY, "wall_sign").facing(facing), lines);
    }

    /** Near the inner end, where one turns into it. */
    boolean name(Street street) {
        for (Point on : street.course()) {
            for (Side side : Side.ALL) {
                for (int away = 1; away <= 3 && land.roads.containsKey(on.step(side, away - 1)); away++) {
                    Point at = on.step(side, away);
                    if (isOnCornerHouse(on.step(side, away - 1), side, street)) {
                        return true;
                    }
                    if (!beforeDoors.has(at)
                            && land.isFree(at)
                            && land.heights.get(at) == land.heights.get(on)
                            && post(at, side.opposite(), Typesetter.sign(street.name()))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean isOnCornerHouse(Point kerb, Side side, Street street) {
        RoadCell road = requireNonNull(land.roads.get(kerb));
        return road.rank() != Rank.SQUARE
                && !beforeDoors.has(kerb)
                && land.plan.plots().stream()
                        .anyMatch(plot -> plot.inRow() && plot.bounds().contains(kerb.step(side)))
                && hang(kerb.at(road.level() + 2), side.opposite(), Typesetter.sign(street.name()));
    }

    private boolean post(Point at, Side facing, List<String> lines) {
        if (!land.isFree(at) || !land.isCube(land.foot(at).below())) {
            return false;
        }
        land.taken.set(at, true);
        return edit.get(land.signpost(at, facing, lines)).kind() == Kind.SIGN;
    }

    boolean write(Pos pos, BlockState sign, List<String> lines) {
        edit.set(pos, sign);
        edit.attach(pos, new BlockData.SignText(lines));
        return edit.get(pos).kind() == Kind.SIGN;
    }
}
