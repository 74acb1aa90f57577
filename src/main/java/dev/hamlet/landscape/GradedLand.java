package dev.hamlet.landscape;

import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The graded land of a village, and what is left free on it. */
public final class GradedLand {
    private static final int LARGE_PLOT = 300;

    public final Edit edit;
    public final Survey survey;
    public final Plan plan;
    public final IntGrid heights;
    public final Palette palette;
    public final LocalMaterials materials;
    public final Map<Point, RoadCell> roads = new LinkedHashMap<>();
    /** The bells at street level. */
    public final List<Pos> bells = new ArrayList<>();
    /** Those of the squares beyond the first. */
    final List<Square.Belfry> belfries = new ArrayList<>();

    /** The streets that were laid out for rows of houses, and the ground beside them. */
    final Mask closeBuilt;

    /** Whether the square is grass. */
    final boolean hasGreen;

    /** Where the farmer of each field works. */
    public final Map<Parcel, Pos> composters = new LinkedHashMap<>();
    /** Roads, plots, parcels, the wall, and whatever has been stood between them. */
    public final Mask taken;

    GradedLand(Edit edit, Survey survey, Plan plan, IntGrid heights, Palette palette, LocalMaterials materials) {
        this.edit = edit;
        this.survey = survey;
        this.plan = plan;
        this.heights = heights;
        this.palette = palette;
        this.materials = materials;
        this.taken = new Mask(survey.area());
        this.closeBuilt = new Mask(survey.area());
        plan.ways().forEach(way -> way.points().forEach(p -> closeBuilt.set(Area.around(p, 9), true)));
        plan.roads().forEach(cell -> roads.put(cell.at(), cell));
        this.hasGreen = roads.containsKey(plan.centre()) && plan.lawn().contains(plan.centre());
        roads.keySet().forEach(p -> taken.set(p, true));
        plan.plots().forEach(plot -> taken.set(plot.bounds(), true));
        plan.parcels().forEach(parcel -> parcel.columns().forEach(p -> taken.set(p, true)));
        plan.wallGround().forEach(p -> taken.set(p, true));
        plan.featureGround().forEach(p -> taken.set(p, true));
    }

    /** The block above the ground. */
    public Pos foot(Point p) {
        return p.at(heights.get(p) + 1);
    }

    public void setOnGround(Point p, BlockState state) {
        edit.set(foot(p), state);
    }

    void setGround(Point p, BlockState state) {
        edit.set(foot(p).below(), state);
    }

    public boolean isCube(Pos pos) {
        return edit.get(pos).isCube();
    }

    /** A square of this size round each doorstep. */
    public Mask beforeDoors(int size) {
        Mask mask = new Mask(survey.area());
        plan.plots().forEach(plot -> mask.set(Area.around(plot.doorstep(), size), true));
        return mask;
    }

    /** The land from which the doors are seen: a square round each, and a long view of those of large buildings. */
    Mask beforeFronts(int size) {
        Mask mask = beforeDoors(size);
        plan.plots().stream()
                .filter(plot -> plot.bounds().size() >= LARGE_PLOT)
                .forEach(plot -> mask.set(Area.around(plot.doorstep(), size + 4).grown(plot.facing(), size), true));
        return mask;
    }

    /** Stands a fence with a sign on it, and returns where the sign is. */
    public Pos signpost(Point at, Side facing, List<String> lines) {
        Pos sign = foot(at).above();
        setOnGround(at, palette.fence());
        int rotation = 4 * facing.opposite().turns();
        edit.set(sign, palette.shape(Role.JOINERY, "sign").with("rotation", rotation));
        edit.attach(sign, new BlockData.SignText(lines));
        return sign;
    }

    public boolean isFree(Point p) {
        return survey.isOpenLand(p) && !taken.has(p) && isClear(foot(p)) && isClear(foot(p).above());
    }

    boolean isClear(Pos pos) {
        return edit.get(pos).isAir()
                || (edit.get(pos).kind().isCover() && !edit.isChanged(pos))
                || edit.get(pos).kind() == Kind.SNOW;
    }

    /** Stands a piece with its front to a side, if the ground under it is free and level and the air clear. */
    boolean stand(String name, Point at, Side front, Rng rng) {
        Piece piece = Pieces.named(name);
        Transform transform = Transform.facing(foot(at), front.opposite());
        List<Point> feet = piece.parts().stream()
                .filter(part -> part.at().y() == 0)
                .map(part -> transform.apply(part.at().column()))
                .toList();
        if (feet.isEmpty() || !feet.stream().allMatch(p -> isFree(p) && heights.get(p) == heights.get(feet.get(0)))) {
            return false;
        }
        Transform grounded = Transform.facing(at.at(foot(feet.get(0)).y()), front.opposite());
        if (!piece.parts().stream()
                .map(part -> grounded.apply(part.at()))
                .allMatch(pos -> survey.isOpen(pos.column()) && isClear(pos) && leavesHeadroom(pos))) {
            return false;
        }
        draw(piece, grounded, rng);
        feet.forEach(p -> taken.set(p, true));
        return true;
    }

    private boolean leavesHeadroom(Pos pos) {
        RoadCell road = roads.get(pos.column());
        return road == null
                ? !taken.has(pos.column()) || pos.y() > heights.get(pos.column()) + 5
                : pos.y() >= road.level() + (road.tread() == RoadCell.Tread.FLAT ? 3 : 4);
    }

    void draw(Piece piece, Transform transform, Rng rng) {
        draw(piece, transform, palette, rng);
    }

    void draw(Piece piece, Transform transform, Palette own, Rng rng) {
        Canvas canvas = new Canvas(piece.bounds());
        piece.draw(canvas, new Transform(new Pos(0, 0, 0), 0, false), own, rng);
        canvas.place(edit, transform);
    }

    /** Both heights included. */
    void column(Point p, int from, int to, Function<Pos, BlockState> block) {
        for (int y = from; y <= to; y++) {
            edit.set(p.at(y), block.apply(p.at(y)));
        }
    }

    /** Stone that is mossy at its foot. */
    BlockState stone(Role role, Pos pos) {
        return palette.weathered(role, new Pos(pos.x(), pos.y() - heights.get(pos.column()), pos.z()));
    }

    /** A trunk of the style's own wood, for stakes and trestles, which are not painted as a house's frame may be. */
    BlockState log(boolean stripped) {
        String name = palette.style().wood() + "_log";
        return BlockState.of((stripped ? "stripped_" : "") + (Versions.names().contains(name) ? name : "oak_log"));
    }
}
