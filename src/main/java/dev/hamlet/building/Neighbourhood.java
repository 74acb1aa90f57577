package dev.hamlet.building;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/** What lies round the plots of a plan, so that houses in a row can fit themselves to each other. Immutable. */
public final class Neighbourhood {
    /** For a plot that is drawn on its own. */
    public static final Neighbourhood NONE =
            new Neighbourhood(Plan.ofPlots(new Point(0, 0), List.of()), plot -> 0, new Rng(0));

    private final List<Plot> plots;
    private final Map<Point, RoadCell> roads = new HashMap<>();
    private final Set<Point> enclosed = new HashSet<>();
    private final ToIntFunction<Plot> rise;
    private final Rng rng;

    public Neighbourhood(Plan plan, ToIntFunction<Plot> rise, Rng rng) {
        this.plots = plan.plots();
        this.rise = rise;
        this.rng = rng;
        plan.roads().forEach(cell -> roads.put(cell.at(), cell));
        plan.parcels().forEach(parcel -> parcel.columns().forEach(enclosed::add));
        enclosed.addAll(plan.wallGround());
    }

    public List<Plot> plotsIn(Area area) {
        return plots.stream().filter(plot -> plot.bounds().overlaps(area)).toList();
    }

    public Optional<RoadCell> road(Point p) {
        return Optional.ofNullable(roads.get(p));
    }

    /** Whether a field or the town wall has the column. */
    public boolean isEnclosed(Point p) {
        return enclosed.contains(p);
    }

    public int rise(Plot plot) {
        return rise.applyAsInt(plot);
    }

    /** A stream for one plot that is the same whichever house asks for it. */
    public Rng rng(Plot plot) {
        return rng.fork("plot " + plot.id());
    }
}
