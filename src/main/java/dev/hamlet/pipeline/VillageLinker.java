package dev.hamlet.pipeline;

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
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Palette;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import dev.hamlet.world.commit.EntityChanges;
import dev.hamlet.world.derive.Joins;
import dev.hamlet.world.derive.Supports;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gathers several villages into one edit, and lays the roads between them. */
final class VillageLinker {
    /** Villages further apart than this are not joined. */
    private static final int LONGEST_ROAD = 640;

    private static final int DETOUR = 64;

    private record Pair(PlannedVillage from, PlannedVillage to) {
        double distance() {
            return from.plan().centre().distance(to.plan().centre());
        }
    }

    private final LockedWorld locked;
    private final VillageSpec spec;
    private final List<PlannedVillage> villages;
    private final Edit edit;
    private final RoadMap roads = new RoadMap(List.of());
    /** Columns whose ground has changed, or on which something stands. */
    private final Set<Point> touched = new HashSet<>();

    private final List<LinkedVillages.Link> links = new ArrayList<>();

    private VillageLinker(LockedWorld locked, VillageSpec spec, Optional<Area> bounds, List<BuiltVillage> built) {
        this.villages = built.stream().map(BuiltVillage::planned).toList();
        Area reach = villages.stream()
                .map(village -> village.survey().area())
                .reduce(Area::union)
                .orElseThrow()
                .grown(DETOUR);
        this.locked = locked;
        this.spec = spec;
        this.edit = new Edit(locked.land(spec), bounds.map(reach::intersection).orElse(reach));
        for (BuiltVillage village : built) {
            Plan plan = village.planned().plan();
            adopt(village.works().edit());
            roads.addAll(plan.roads());
            plan.plots().forEach(plot -> plot.bounds().forEach(touched::add));
            plan.parcels().forEach(parcel -> parcel.columns().forEach(touched::add));
            touched.addAll(plan.featureGround());
            if (plan.wallWidth() > 1) {
                touched.addAll(plan.wallGround());
            }
        }
    }

    /** Roads stay within the bounds, if there are any. */
    static LinkedVillages link(
            LockedWorld locked,
            VillageSpec spec,
            Optional<Area> bounds,
            List<Run<BuiltVillage>> built,
            List<LinkedVillages.Supply> supplies) {
        VillageLinker linker = new VillageLinker(
                locked, spec, bounds, built.stream().map(Run::value).toList());
        List<String> warnings = linker.layRoads();
        return new LinkedVillages(built, List.copyOf(linker.links), supplies, linker.edit, linker.changes(), warnings);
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
        part.decor().forEach(edit::decorate);
    }

    /** Joins the nearest pairs first, until all are joined that can be. Returns a warning for each village left alone. */
    private List<String> layRoads() {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < villages.size(); i++) {
            for (PlannedVillage other : villages.subList(i + 1, villages.size())) {
                pairs.add(new Pair(villages.get(i), other));
            }
        }
        List<List<PlannedVillage>> groups =
                new ArrayList<>(villages.stream().map(List::of).toList());
        for (Pair pair : Ranking.cheapestFirst(pairs, Pair::distance)) {
            locked.progress().advanced("Laying roads", links.size(), villages.size());
            List<List<PlannedVillage>> ends = groups.stream()
                    .filter(group -> group.contains(pair.from()) || group.contains(pair.to()))
                    .toList();
            if (ends.size() == 2 && link(pair)) {
                groups.removeAll(ends);
                groups.add(ends.stream().flatMap(List::stream).toList());
            }
        }
        return groups.stream()
                .filter(group -> group.size() == 1 && villages.size() > 1)
                .map(
                        group -> "No road leads to " + group.get(0).name()
                                + ": the others are too far (or too far for Java's memory), or the land between does not allow one.")
                .toList();
    }

    private boolean link(Pair pair) {
        PlannedVillage from = pair.from();
        PlannedVillage to = pair.to();
        Area corridor = Area.between(from.plan().centre(), to.plan().centre())
                .grown(DETOUR)
                .intersection(edit.area());
        if (pair.distance() > LONGEST_ROAD
                || AreaChooser.bytesFor(corridor) > Runtime.getRuntime().maxMemory()) {
            return false;
        }
        SurveyedLand land = Pipeline.survey(locked, spec.in(corridor)).value();
        Survey survey = land.survey();
        Mask inUse = Mask.where(corridor, touched::contains);
        Optional<List<RoadCell>> found = new LinkRouter(survey, roads, inUse).between(from.plan(), to.plan());
        found.ifPresent(cells -> {
            Edit road = new Edit(land.blocks(), corridor, land.keepClear());
            Rng rng = spec.rng("road " + links.size());
            Workshop workshop = from.workshop();
            Palette palette = new Palette(workshop.style().common(), workshop.land(), rng.fork("palette"));
            LinkRoad lane = new LinkRoad(road, survey, cells, palette, workshop.land());
            int length = RoadMap.wayBack(
                            new RoadMap(cells).walkFrom(cells.get(0).at()),
                            cells.get(cells.size() - 1).at())
                    .size();
            links.add(new LinkedVillages.Link(
                    from.name(), to.name(), length, lane.build(inUse, from.name(), to.name(), length, rng)));
            adopt(road);
            roads.addAll(cells);
        });
        return found.isPresent();
    }

    private Changes changes() {
        if (!links.isEmpty()) {
            Supports.apply(edit);
            Joins.apply(edit);
        }
        // Village by village, so that the land between them need not be read.
        EntityChanges entities = new EntityChanges(new TreeMap<>(), new TreeMap<>());
        for (PlannedVillage village : villages) {
            Edit own = new Edit(edit.world(), village.survey().area());
            edit.creatures().forEach(own::spawn);
            edit.decor().forEach(own::decorate);
            entities.addAll(EntityChanges.of(own, new Rng(village.spec().seed())));
        }
        String names = villages.stream().map(PlannedVillage::name).collect(Collectors.joining(", "));
        return Changes.of(locked, edit, entities, spec.threads(), names + " and their roads, seed " + spec.seed());
    }
}
