package dev.hamlet;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Workshop;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.LinkRoad;
import dev.hamlet.layout.revision.LinkRouter;
import dev.hamlet.layout.revision.RoadMap;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Palette;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import dev.hamlet.world.derive.Joins;
import dev.hamlet.world.derive.Supports;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers several villages into one edit, and lays the roads between them. */
final class Countryside {
    /** Villages further apart than this are not joined. */
    private static final int LONGEST_ROAD = 640;

    private static final int DETOUR = 64;

    record Founded(Village village, Edit edit, Workshop workshop) {
        Point centre() {
            return village.plan().centre();
        }
    }

    private record Pair(Founded from, Founded to) {}

    private final OpenWorld home;
    private final Request request;
    private final List<Founded> villages;
    private final Edit edit;
    private final RoadMap roads = new RoadMap(List.of());
    /** Columns whose ground has changed, or on which something stands. */
    private final Set<Point> touched = new HashSet<>();

    private final List<Province.Road> links = new ArrayList<>();

    /** Roads stay within the bounds, if there are any. */
    Countryside(OpenWorld home, Request request, Optional<Area> bounds, List<Founded> villages) {
        Area reach = villages.stream()
                .map(founded -> founded.village().area())
                .reduce(Area::union)
                .orElseThrow()
                .grown(DETOUR);
        this.home = home;
        this.request = request;
        this.villages = villages;
        this.edit = new Edit(home.world(), bounds.map(reach::intersection).orElse(reach));
        for (Founded founded : villages) {
            Plan plan = founded.village().plan();
            adopt(founded.edit());
            roads.addAll(plan.roads());
            Stream.concat(
                            plan.plots().stream().map(Plot::bounds),
                            plan.parcels().stream().map(Parcel::bounds))
                    .forEach(part -> part.forEach(touched::add));
        }
    }

    /** Over a column that is in use already, only trees may still be felled. */
    private void adopt(Edit part) {
        List<Point> taken = new ArrayList<>();
        for (Pos pos : part.changes()) {
            BlockState state = part.get(pos);
            boolean clearing = state.isAir() && !edit.world().get(pos).kind().isGround();
            if (!touched.contains(pos.column()) || (clearing && !edit.isChanged(pos))) {
                edit.set(pos, state);
                part.attached(pos).ifPresent(data -> edit.attach(pos, data));
            }
            if (!clearing) {
                taken.add(pos.column());
            }
        }
        touched.addAll(taken);
        part.creatures().forEach(edit::spawn);
    }

    /** Joins the nearest pairs first, until all are joined that can be. Returns a warning for each village left alone. */
    List<String> layRoads() {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < villages.size(); i++) {
            for (Founded other : villages.subList(i + 1, villages.size())) {
                pairs.add(new Pair(villages.get(i), other));
            }
        }
        List<List<Founded>> groups =
                new ArrayList<>(villages.stream().map(List::of).toList());
        for (Pair pair : Ranking.cheapestFirst(
                pairs, ends -> ends.from().centre().distance(ends.to().centre()))) {
            home.progress().advanced("Laying roads", links.size(), villages.size());
            List<List<Founded>> ends = groups.stream()
                    .filter(group -> group.contains(pair.from()) || group.contains(pair.to()))
                    .toList();
            if (ends.size() == 2 && link(pair.from(), pair.to())) {
                groups.removeAll(ends);
                groups.add(ends.stream().flatMap(List::stream).toList());
            }
        }
        return groups.stream()
                .filter(group -> group.size() == 1 && villages.size() > 1)
                .map(
                        group -> "No road leads to " + group.get(0).village().name()
                                + ": the others are too far (or too far for Java's memory), or the land between does not allow one.")
                .toList();
    }

    private boolean link(Founded from, Founded to) {
        Area corridor = Area.between(from.centre(), to.centre()).grown(DETOUR).intersection(edit.area());
        if (from.centre().distance(to.centre()) > LONGEST_ROAD
                || Siting.bytesFor(corridor) > Runtime.getRuntime().maxMemory()) {
            return false;
        }
        Survey survey = home.survey(request.copy().area(corridor)).survey;
        Mask inUse = Mask.where(corridor, touched::contains);
        Optional<List<RoadCell>> found = new LinkRouter(survey, roads, inUse)
                .between(from.village().plan(), to.village().plan());
        found.ifPresent(cells -> {
            Edit road = new Edit(home.world(), corridor, request.keptClearIn(corridor));
            Rng rng = new Rng(request.seed).fork("road " + links.size());
            LinkRoad highway = new LinkRoad(
                    road,
                    survey,
                    cells,
                    new Palette(from.workshop().style(), from.workshop().land(), rng.fork("palette")),
                    from.workshop().land());
            int length = RoadMap.wayBack(
                            new RoadMap(cells).walkFrom(cells.get(0).at()),
                            cells.get(cells.size() - 1).at())
                    .size();
            links.add(new Province.Road(
                    from.village().name(),
                    to.village().name(),
                    length,
                    highway.build(inUse, from.village().name(), to.village().name(), length, rng)));
            adopt(road);
            roads.addAll(cells);
        });
        return found.isPresent();
    }

    Province finish(List<String> warnings, Stopwatch clock) {
        if (!links.isEmpty()) {
            Supports.apply(edit);
            Joins.apply(edit);
        }
        return new Province(
                home,
                request.seed,
                villages.stream().map(Founded::village).toList(),
                links,
                edit,
                warnings,
                clock.millis());
    }
}
