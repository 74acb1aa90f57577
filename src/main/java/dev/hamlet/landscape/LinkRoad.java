package dev.hamlet.landscape;

import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.story.Typesetter;
import dev.hamlet.style.Palette;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import dev.hamlet.world.derive.Supports;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds a road between two villages, with its bridges, lamps and a signpost at each end. */
public final class LinkRoad {
    private static final int CELLS_PER_LAMP = 56;
    /** How far along the road a signpost may stand, in cells. */
    private static final int SIGN_REACH = 90;

    private final GradedLand land;
    private final List<RoadCell> cells;

    /** The cells are in order, from the first village to the second. */
    public LinkRoad(Edit edit, Survey survey, List<RoadCell> cells, Palette palette, LocalMaterials materials) {
        Plan plan = new Plan(cells.get(0).at(), List.of(), cells, List.of(), List.of(), List.of());
        this.cells = cells;
        this.land = new GradedLand(
                edit, survey, plan, Grading.of(survey, plan, KindNeeds.usual(palette.form())), palette, materials);
    }

    /** Nothing is stood on or beside the columns in use. Returns where the signs are. */
    public List<Pos> build(Mask inUse, String from, String to, int length, Rng rng) {
        Felling felling = new Felling(land);
        felling.clearTheWay();
        Earthworks.apply(land);
        Paving.apply(land);
        new Bridges(land).draw(rng.fork("bridges"));
        felling.finish();
        inUse.grown(1).points().forEach(p -> land.taken.set(p, true));
        List<RoadCell> backwards = new ArrayList<>(cells);
        Collections.reverse(backwards);
        List<Pos> signs = Stream.of(signpost(cells, to, length), signpost(backwards, from, length))
                .flatMap(Optional::stream)
                .toList();
        for (int next = CELLS_PER_LAMP / 2; next < cells.size(); next++) {
            RoadCell cell = cells.get(next);
            if (verges(cell).anyMatch(side -> land.stand("post_lamp", cell.at().step(side), side.opposite(), rng))) {
                next += CELLS_PER_LAMP;
            }
        }
        Supports.apply(land.edit);
        return signs;
    }

    private Stream<Side> verges(RoadCell cell) {
        return Side.ALL.stream()
                .filter(side -> land.isFree(cell.at().step(side))
                        && land.foot(cell.at().step(side)).y() == cell.level()
                        && land.isClear(land.foot(cell.at().step(side)).up(2)));
    }

    /** It faces those who set out along the way. */
    private Optional<Pos> signpost(List<RoadCell> way, String destination, int length) {
        for (int i = 0; i < Math.min(way.size(), SIGN_REACH); i++) {
            RoadCell cell = way.get(i);
            Optional<Point> spot = verges(cell).map(cell.at()::step).findFirst();
            if (spot.isPresent()) {

                Side back = way.get(Math.min(way.size() - 1, i + 12)).at().toward(cell.at());

                land.taken.set(Area.around(spot.get(), 3), true);
                return Optional.of(land.signpost(spot.get(), back, lines(destination, length)));
            }
        }
        return Optional.empty();
    }

    private static List<String> lines(String destination, int length) {
        Stream<String> name = Typesetter.sign(destination).stream().filter(line -> !line.isBlank());
        return Stream.concat(name.limit(3), Stream.of("\u2191 " + length + " m"))
                .toList();
    }
}
