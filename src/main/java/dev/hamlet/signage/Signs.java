package dev.hamlet.signage;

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
import dev.hamlet.story.Street;
import dev.hamlet.story.Typesetter;
import dev.hamlet.style.Role;
import dev.hamlet.world.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts names on doors and at the corners of streets. */
final class Signs {
    private static final int POST_REACH = 7;

    private final GradedLand grounds;
    private final Edit edit;
    private final Mask beforeDoors;

    Signs(GradedLand grounds) {
        this.grounds = grounds;
        this.edit = grounds.edit;
        this.beforeDoors = new Mask(grounds.survey.area());
        grounds.plan.plots().forEach(plot -> beforeDoors.set(Area.around(plot.doorstep(), 5), true));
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
        return blank.isPresent()
                || house.inward()
                        .filter(inward -> hangBeside(door, inward.opposite(), lines))
                        .isPresent()
                || Area.around(plot.doorstep(), POST_REACH)
                        .points()
                        .filter(p ->
                                p.x() != plot.gate().x() && p.z() != plot.gate().z())
                        .sorted(Comparator.comparingDouble(plot.gate()::distance))
                        .anyMatch(p -> post(p, plot.facing(), lines));
    }

    private boolean isBlankSign(Pos pos) {
        return edit.get(pos).kind() == Kind.SIGN
                && edit.isChanged(pos)
                && edit.attached(pos)
                        .filter(data -> data instanceof BlockData.SignText text
                                && !String.join("", text.lines()).isBlank())
                        .isEmpty();
    }

    private boolean hangBeside(Pos door, Side out, List<String> lines) {
        Pos front = door.step(out).above();
        return Stream.of(
                        front.step(out.left()),
                        front.step(out.right()),
                        front.step(out.left(), 2),
                        front.step(out.right(), 2),
                        front.above())
                .anyMatch(pos -> hang(pos, out, lines));
    }

    boolean hang(Pos pos, Side facing, List<String> lines) {
        return edit.get(pos).isAir()
                && edit.get(pos.step(facing.opposite())).isCube()
                && write(pos, grounds.palette.shape(Role.JOINERY, "wall_sign").facing(facing), lines);
    }

    /** Near the inner end, where one turns into it. */
    boolean name(Street street) {
        for (Point on : street.course()) {
            for (Side side : Side.ALL) {
                for (int away = 1; away <= 3 && grounds.roads.containsKey(on.step(side, away - 1)); away++) {
                    Point at = on.step(side, away);
                    if (!beforeDoors.has(at)
                            && grounds.isFree(at)
                            && grounds.heights.get(at) == grounds.heights.get(on)
                            && post(at, side.opposite(), Typesetter.sign(street.name()))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean post(Point at, Side facing, List<String> lines) {
        if (!grounds.isFree(at) || !edit.get(grounds.foot(at).below()).isCube()) {
            return false;
        }
        grounds.taken.set(at, true);
        edit.set(grounds.foot(at), grounds.palette.fence());
        int rotation = 4 * facing.opposite().turns();
        return write(
                grounds.foot(at).above(),
                grounds.palette.shape(Role.JOINERY, "sign").with("rotation", rotation),
                lines);
    }

    boolean write(Pos pos, BlockState sign, List<String> lines) {
        edit.set(pos, sign);
        edit.attach(pos, new BlockData.SignText(lines));
        return edit.get(pos).kind() == Kind.SIGN;
    }
}
