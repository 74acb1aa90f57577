package dev.hamlet.plan;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Side;
import dev.hamlet.text.Json;
import dev.hamlet.text.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A {@link Plan} as JSON, and back. The long lists are rows of values, in the order of their records' components. */
public record PlanJson(int format, Area area, Catalogue catalogue) {
    private static final int MOST_PEOPLE = 1 << 20;
    private static final int HIGHEST = 4096;
    private static final int WIDEST_WALL = 9;

    public static Map<String, Object> write(Plan plan) {
        History history = plan.history();
        return JsonText.object(
                "type",
                plan.type(),
                "reason",
                plan.reason(),
                "centre",
                plan.centre(),
                "plots",
                rows(plan.plots(), PlanJson::row),
                "parcels",
                rows(plan.parcels(), PlanJson::row),
                "roads",
                rows(plan.roads(), PlanJson::row),
                "ways",
                rows(plan.ways(), way -> List.of(way.rank(), way.points())),
                "jettyEnds",
                plan.jettyEnds(),
                "wall",
                plan.wall(),
                "wallWidth",
                plan.wallWidth(),
                "features",
                rows(plan.features(), PlanJson::row),
                "destinations",
                plan.destinations(),
                "lawn",
                plan.lawn(),
                "wear",
                rows(plan.wear(), wear -> List.of(wear.at(), Math.round(100 * wear.level()))),
                "present",
                history.present(),
                "people",
                rows(history.people(), PlanJson::row),
                "events",
                rows(history.events(), PlanJson::row),
                "marks",
                rows(history.marks(), mark -> List.of(mark.year(), mark.sort(), mark.people(), mark.plots())));
    }

    private static List<?> row(Plot plot) {
        return List.of(
                plot.id(),
                plot.kind(),
                plot.bounds(),
                plot.facing(),
                plot.gate(),
                plot.streetY(),
                plot.cycle(),
                plot.density(),
                plot.inRow());
    }

    private static List<?> row(Parcel parcel) {
        return List.of(
                parcel.use(),
                parcel.bounds(),
                parcel.facing(),
                parcel.gate(),
                parcel.streetY(),
                parcel.produce(),
                parcel.isShaped() ? parcel.strips() : List.of());
    }

    private static List<?> row(Feature feature) {
        return List.of(
                feature.sort(),
                feature.bounds(),
                feature.facing(),
                feature.level(),
                rows(feature.line(), pos -> List.of(pos.column(), pos.y())));
    }

    private static List<?> row(RoadCell cell) {
        return List.of(cell.at(), cell.level(), cell.tread(), cell.uphill(), cell.rank(), cell.overWater());
    }

    private static List<?> row(Person who) {
        return List.of(who.family(), who.female(), who.born(), who.died(), who.parents(), who.spouse(), who.home());
    }

    private static List<?> row(Event event) {
        return List.of(event.year(), event.type(), event.cause(), event.people(), event.plot());
    }

    private static <T> List<List<?>> rows(List<T> items, Function<T, List<?>> row) {
        return items.stream().map(row).toList();
    }

    /** Refuses a place outside the area, and a person who does not exist. */
    public Plan read(Json json) {
        return new Plan(
                place(json.get("centre")),
                each(
                        json.get("plots"),
                        format == 1 ? 8 : 9,
                        row -> new Plot(
                                        row.get(0).asInt(),
                                        row.get(1).read(catalogue::named),
                                        bounds(row.get(2)),
                                        row.get(3).asChoice(Side.class),
                                        place(row.get(4)),
                                        height(row.get(5)),
                                        row.get(6).asInt(0, 100_000),
                                        row.get(7).asDouble())
                                .withRow(format > 1 && row.get(8).asBoolean())),
                each(
                        json.get("roads"),
                        6,
                        row -> new RoadCell(
                                place(row.get(0)),
                                height(row.get(1)),
                                row.get(2).asChoice(RoadCell.Tread.class),
                                row.get(3).asChoice(Side.class),
                                row.get(4).asChoice(Rank.class),
                                row.get(5).asBoolean())),
                each(json.get("parcels"), format == 1 ? 5 : 7, this::parcel),
                places(json.get("jettyEnds")),
                places(json.get("wall")),
                json.get("destinations").list().stream().map(Json::asPoint).toList(),
                places(json.get("lawn")),
                each(
                        json.get("wear"),
                        2,
                        row -> new Plan.Wear(place(row.get(0)), row.get(1).asDouble() / 100)),
                history(json),
                format == 1 ? Plan.VILLAGE : json.get("type").text(),
                format == 1
                        ? List.of()
                        : each(
                                json.get("ways"),
                                2,
                                row -> new Way(row.get(0).asChoice(Rank.class), places(row.get(1)))),
                format == 1 ? 1 : json.get("wallWidth").asInt(1, WIDEST_WALL),
                json.find("features").map(rows -> each(rows, 5, this::feature)).orElse(List.of()),
                json.find("reason").map(Json::text).orElse(""));
    }

    private Feature feature(List<Json> row) {
        return new Feature(
                row.get(0).asChoice(Feature.Sort.class),
                bounds(row.get(1)),
                row.get(2).asChoice(Side.class),
                height(row.get(3)),
                each(row.get(4), 2, pos -> place(pos.get(0)).at(height(pos.get(1)))));
    }

    private Parcel parcel(List<Json> row) {
        List<Json> strips = format == 1 ? List.of() : row.get(6).list();
        return new Parcel(
                row.get(0).asChoice(Parcel.Use.class),
                bounds(row.get(1)),
                row.get(2).asChoice(Side.class),
                place(row.get(3)),
                height(row.get(4)),
                format == 1 ? Parcel.Produce.USUAL : row.get(5).asChoice(Parcel.Produce.class),
                PointSet.of(
                        strips.stream().flatMap(strip -> bounds(strip).points()).toList()));
    }

    private static History history(Json json) {
        int last = json.get("people").list().size() - 1;
        AtomicInteger next = new AtomicInteger();
        List<Person> people = each(
                json.get("people"),
                7,
                row -> new Person(
                        next.getAndIncrement(),
                        row.get(0).asInt(0, MOST_PEOPLE),
                        row.get(1).asBoolean(),
                        row.get(2).asInt(),
                        optional(row.get(3), Json::asInt),
                        ids(row.get(4), last),
                        optional(row.get(5), id -> id.asInt(0, last)),
                        optional(row.get(6), Json::asInt)));
        List<Event> events = each(
                json.get("events"),
                5,
                row -> new Event(
                        row.get(0).asInt(),
                        row.get(1).asChoice(Event.Type.class),
                        row.get(2).asChoice(Event.Cause.class),
                        ids(row.get(3), last),
                        optional(row.get(4), Json::asInt)));
        List<Mark> marks = json.find("marks")
                .map(rows -> each(
                        rows,
                        4,
                        row -> new Mark(
                                row.get(0).asInt(),
                                row.get(1).asChoice(Mark.Sort.class),
                                ids(row.get(2), last),
                                ids(row.get(3), Integer.MAX_VALUE))))
                .orElse(List.of());
        return new History(people, events, json.get("present").asInt(), marks);
    }

    private static <T> List<T> each(Json rows, int length, Function<List<Json>, T> reader) {
        List<T> items = new ArrayList<>();
        for (Json row : rows.list()) {
            if (row.list().size() != length) {
                throw row.error(
                        "this row must have " + length + " values. Take back the change, or make the plan again.");
            }
            items.add(reader.apply(row.list()));
        }
        return List.copyOf(items);
    }

    private static OptionalInt optional(Json json, ToIntFunction<Json> reader) {
        return json.isNull() ? OptionalInt.empty() : OptionalInt.of(reader.applyAsInt(json));
    }

    private static List<Integer> ids(Json list, int last) {
        return list.list().stream().map(id -> id.asInt(0, last)).toList();
    }

    private static int height(Json json) {
        return json.asInt(-HIGHEST, HIGHEST);
    }

    private List<Point> places(Json list) {
        return list.list().stream().map(this::place).toList();
    }

    private Point place(Json json) {
        return inside(json, Area.around(json.asPoint(), 1)).min();
    }

    private Area bounds(Json json) {
        return inside(json, json.asArea());
    }

    private Area inside(Json json, Area part) {
        if (!area.contains(part)) {
            throw json.error(
                    part.min() + " lies outside the plan's area " + area + ". Widen the area, or make the plan again.");
        }
        return part;
    }
}
