package dev.hamlet.story;

import dev.hamlet.plan.Event;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.WallGap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Finds the list and the facts with which the chronicle tells of an event, a mark or a sight. */
record Episodes(FactFinder finder) {
    private static final int MOST_SIGHTS = 3;

    Episode of(Event event) {
        return new Episode(event.year(), topic(event), finder.people(event), finder.of(event));
    }

    Episode of(Mark mark) {
        Facts facts = finder.of(mark);
        return new Episode(
                mark.year(),
                Phrase.id(mark.sort()) + (facts.has(Blank.HOUSE) ? ".signed" : ""),
                finder.people(mark),
                facts);
    }

    /** It ends with the type of settlement, which may have words of its own. */
    String topic(Event event) {
        Plan plan = finder.names.plan;
        String sort = Phrase.id(event.type());
        String cause = "." + Phrase.id(event.cause());
        String topic = switch (event.type()) {
            case BUILT -> sort + finder.plot(event).map(this::subtopic).orElse("") + cause;
            case BIRTH -> finder.isFirstBirth(event) ? sort + ".first" : sort;
            case WALLED -> WallGap.in(plan).isEmpty() ? sort + cause : "wall-with-gap";
            default -> sort + cause;
        };
        return topic + "." + Phrase.plain(plan.type());
    }

    /** A kind's own words tell how the place came to have one, so they are for the first of the kind alone. */
    private String subtopic(Plot built) {
        if (built.kind().household().isHome()) {
            return ".home";
        }
        return finder.builtBefore(built).anyMatch(built.kind()::equals) ? ".another" : "." + Phrase.id(built.kind());
    }

    /** What a harbour or a mine has to show today, for each sort of feature that has words. */
    List<Episode> sights() {
        Names names = finder.names;
        Map<Feature.Sort, List<Feature>> bySort = new EnumMap<>(Feature.Sort.class);
        names.plan
                .features()
                .forEach(feature -> bySort.computeIfAbsent(feature.sort(), any -> new ArrayList<>())
                        .add(feature));
        return bySort.entrySet().stream()
                .map(sort -> new Episode(
                        finder.history.present(),
                        "sight." + Phrase.id(sort.getKey()),
                        List.of(),
                        finder.ofVillage()
                                .with(
                                        Blank.COUNT,
                                        names.phrases.plural(sort.getValue().size()))
                                .with(
                                        Blank.DIRECTION,
                                        names.direction(
                                                sort.getValue().get(0).bounds().centre()))))
                .filter(sight -> !names.phrases.choices(sight.topic()).isEmpty())
                .limit(MOST_SIGHTS)
                .toList();
    }
}
