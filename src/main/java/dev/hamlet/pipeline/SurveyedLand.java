package dev.hamlet.pipeline;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.DataVersion;
import dev.hamlet.building.Workshop;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Commission;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.settings.Setting;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Room;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.World;
import java.util.List;

/** An area as it was found, and the parts of it in which nothing may change. Its blocks are read as the survey read them. */
public record SurveyedLand(LockedWorld world, World view, Survey survey, List<Area> keepClear) {
    private static final int SURROUNDINGS = 112;

    static SurveyedLand of(LockedWorld world, Area area, VillageSpec spec) {
        List<Area> keepClear = AreaChooser.keptClear(area, spec.settings());
        World view = world.land(spec);
        return new SurveyedLand(world, view, new Survey(view, area, keepClear), keepClear);
    }

    World blocks() {
        // Throws if the world has been closed.
        World unused = world.world();
        return view;
    }

    public Room room() {
        return new Room(blocks(), survey, keepClear);
    }

    String dimension() {
        return blocks().folder().dimension();
    }

    /** What a builder works with in a village there, whose surroundings give the materials and may choose the style. */
    Workshop workshop(VillageSpec spec, Point centre) {
        LocalMaterials materials =
                LocalMaterials.of(survey, Area.around(centre, SURROUNDINGS).intersection(survey.area()));
        Chunk chunk = blocks().chunk(centre.at(0).chunk());
        return new Workshop(
                spec.loaded().style().orElseGet(() -> Styles.suiting(materials)),
                materials,
                spec.completed(),
                spec.get(Setting.TEMPLATE),
                chunk == null ? DataVersion.NEWEST : chunk.dataVersion());
    }

    PlotNeeds needs(VillageSpec spec, Point centre) {
        return spec.buildingMethod().open(workshop(spec, centre)).needs();
    }

    Commission commission(VillageSpec spec) {
        return new Commission(
                survey,
                spec.completed(),
                centre -> needs(spec, centre),
                spec.wishes(),
                spec.paths(),
                spec.rng("plan"),
                spec.catalogue(),
                spec.loaded().type());
    }

    /** A number that changes with the shape of a piece of land, or with what stands on it. Exact in every JSON reader. */
    long fingerprint(Area part) {
        long print = 0;
        for (Point p : part) {
            print = print * 1_000_003
                    + ((p.x() * 31L + p.z()) * 8191 + survey.ground(p)) * 8191
                    + 2L * survey.top(p)
                    + (survey.isOpen(p) ? 1 : 0);
        }
        return (print ^ (print >>> 48)) & 0xFFFF_FFFF_FFFFL;
    }
}
