package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The hedges, walls and fences round the fields. Where two parcels meet they share one. */
final class Hedges {
    private enum Sort {
        HEDGE,
        WALL,
        FENCE
    }

    private static final int GAP_SPACING = 17;

    private final GradedLand land;
    private final Mask line;

    Hedges(GradedLand land) {
        this.land = land;
        this.line = new Mask(land.survey.area());
        // A pasture needs all of its own fence.
        land.plan.parcels().stream()
                .filter(pen -> pen.use() == Parcel.Use.PEN)
                .forEach(pen -> pen.columns().stream().filter(pen::isRim).forEach(p -> line.set(p, true)));
    }

    /** Closes a field in, with gaps for its gate and to its neighbours, and returns the ground that is left within. */
    Set<Point> surround(Parcel field, Rng rng) {
        Sort sort = sort(rng);
        Set<Point> within = new LinkedHashSet<>();
        List<Point> own = new ArrayList<>();
        for (Point p : field.columns()) {
            boolean open = Area.around(p, 3).any(next -> !field.contains(next) && !line.has(next));
            (open || p.equals(field.gate()) ? own : within).add(p);
        }
        List<Point> gaps = new ArrayList<>(List.of(field.gate()));
        for (Point p : own) {
            line.set(p, true);
            if (field.isShaped() && gaps.stream().allMatch(gap -> gap.distance(p) > GAP_SPACING) && isStile(field, p)) {
                gaps.add(p);
            }
            land.setOnGround(p, BlockState.AIR);
            if (!gaps.contains(p)) {
                stand(p, sort, rng);
            }
        }
        // A farmer opens no gate, so there are only its posts.
        gateposts(field, sort);
        return within;
    }

    /** Closes a pasture in, with nothing that a beast could climb. */
    void fence(Parcel pen, Rng rng) {
        Sort sort = sort(rng) == Sort.WALL ? Sort.WALL : Sort.FENCE;
        pen.columns().stream().filter(pen::isRim).forEach(p -> stand(p, sort, rng));
        land.setOnGround(
                pen.gate(), land.palette.shape(Role.JOINERY, "fence_gate").facing(pen.facing()));
        gateposts(pen, sort);
    }

    private Sort sort(Rng rng) {
        Form form = land.palette.form();
        if (land.palette.isSnowy() || form.walls() == Form.Walls.ADOBE || form.walls() == Form.Walls.MASONRY) {
            return rng.chance(0.75) ? Sort.WALL : Sort.FENCE;
        }
        return rng.chance(land.materials.isDry() ? 0.4 : 0.75) ? Sort.HEDGE : Sort.FENCE;
    }

    private boolean isStile(Parcel field, Point p) {
        return Side.ALL.stream()
                .anyMatch(out -> !field.contains(p.step(out))
                        && land.survey.isOpenLand(p.step(out))
                        && !line.has(p.step(out))
                        && !field.isRim(p.step(out, -1))
                        && land.heights.get(p.step(out)) == land.heights.get(p)
                        && land.heights.get(p.step(out, -1)) == land.heights.get(p));
    }

    private void stand(Point p, Sort sort, Rng rng) {
        Palette palette = land.palette;
        // From a hedge a villager would step onto a pasture's fence.
        boolean byPen = sort == Sort.HEDGE
                && land.plan.parcels().stream()
                        .anyMatch(pen ->
                                pen.use() == Parcel.Use.PEN && Area.around(p, 3).any(pen::contains));
        if (sort == Sort.HEDGE && !byPen) {
            // Mostly the plainest leaves: flowering ones are for gardens.
            BlockState leaves = palette.weathered(Role.HEDGE, p.at(-2));
            land.setOnGround(p, leaves);
            if (rng.noise(p.x(), p.z(), 3) > 0.3) {
                land.edit.set(land.foot(p).above(), leaves);
            }
        } else {
            land.setOnGround(p, sort == Sort.WALL ? palette.patchy(Role.BASE, "wall", p) : palette.fence());
        }
    }

    private void gateposts(Parcel parcel, Sort sort) {
        for (Side side : List.of(parcel.facing().left(), parcel.facing().right())) {
            Pos foot = land.foot(parcel.gate().step(side));
            if (parcel.contains(foot.column())) {
                land.edit.set(foot, land.palette.plain(sort == Sort.WALL ? Role.BASE : Role.FRAME));
                land.edit.set(foot.above(), land.palette.fence());
                land.edit.set(foot.up(2), side == parcel.facing().left() ? BlockState.of("lantern") : BlockState.AIR);
            }
        }
    }
}
