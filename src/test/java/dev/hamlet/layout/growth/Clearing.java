package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Roads;
import dev.hamlet.layout.TextMap;
import dev.hamlet.plan.Plan;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small map with only a square on it, for trying one part of the planner alone. */
record Clearing(Terrain terrain, int seed, GrowthMap map) {
    static final int RADIUS = 30;

    /** The square lies where the planner put that of a shared village. */
    static Clearing of(Terrain terrain, int seed) {
        List<Planned> villages = Grown.on(terrain).toList();
        Point centre = villages.get(seed % villages.size()).plan().centre();
        Survey survey = terrain.survey();
        Area area = Area.around(centre, 3 * RADIUS).intersection(survey.area());
        return new Clearing(
                terrain, seed, new GrowthMap(survey, area, Area.around(centre, 9), false, RADIUS, 4, new Rng(seed)));
    }

    static Stream<Clearing> on(int seeds, Terrain... terrains) {
        return Stream.of(terrains).flatMap(terrain -> IntStream.range(0, seeds).mapToObj(seed -> of(terrain, seed)));
    }

    static Stream<Clearing> everywhere(int seeds) {
        return on(seeds, Terrain.PLAIN, Terrain.CRAGS, Terrain.VALLEY, Terrain.ISLAND);
    }

    Trails trails() {
        return new Trails(map, Settings.DEFAULTS, new Rng(seed).fork("trails"));
    }

    Streets streets() {
        return new Streets(map, trails(), new Rng(seed).fork("streets"));
    }

    Roads roads() {
        return new Roads(map.roads.cells());
    }

    /** A column off the roads that can be walked to from the square, at least so far from it. */
    Point somewhere(Rng rng, int distance) {
        return rng.pick(Flood.from(
                        map.centre,
                        (from, to) -> map.walkable.has(to) && Math.abs(map.survey.top(from) - map.survey.top(to)) <= 1)
                .stream()
                .filter(p -> p.distance(map.centre) >= distance && !map.roads.has(p))
                .toList());
    }

    Optional<List<Pos>> wayFrom(Point p, int budget) {
        return map.roads.findWay(p.at(map.roads.levels().natural(p)), p.toward(map.centre), budget);
    }

    /** What a failure prints. */
    @Override
    public String toString() {
        Plan plan = Plan.ofPlots(map.centre, List.of()).withRoads(List.copyOf(map.roads.cells()));
        return terrain + ", seed " + seed + "\n" + TextMap.of(map.survey, plan);
    }
}
