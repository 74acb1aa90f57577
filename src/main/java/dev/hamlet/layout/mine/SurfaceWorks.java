package dev.hamlet.layout.mine;

import dev.hamlet.plan.Feature;
import dev.hamlet.terrain.Survey;
import dev.hamlet.terrain.Underground;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fits all that a mine has above ground round one pithead. */
final class SurfaceWorks {
    private static final int LEAST_GALLERIES = 60;

    /** How far the land must lie above a quarry's floor, on average, to give it a face. */
    private static final int LEAST_FACE = 3;

    private SurfaceWorks() {}

    /** Nothing if a floor cannot be made, the waste has nowhere to go, or the hill does not take galleries. */
    static Optional<List<Feature>> at(Pithead pithead, Survey survey, Underground rock) {
        List<Feature> works = new ArrayList<>(pithead.features());
        if (!works.stream().filter(Cutting::isFloor).allMatch(floor -> Cutting.fits(survey, rock, floor))) {
            return Optional.empty();
        }
        List<Feature> tip = Tips.from(pithead, survey);
        if (tip.isEmpty()) {
            return Optional.empty();
        }
        works.addAll(tip);
        Stream.concat(
                        Stream.concat(pithead.quarries().stream(), pithead.upperQuarries().stream())
                                .map(List::of),
                        pithead.pits().stream())
                .filter(quarry -> hasFace(quarry.get(0), survey) && Cutting.fits(survey, rock, quarry.get(0)))
                .findFirst()
                .ifPresent(works::addAll);
        List<Feature> trial = Galleries.trial(pithead, rock, new Cutting(survey, rock, works), LEAST_GALLERIES);
        return Galleries.length(trial) < LEAST_GALLERIES ? Optional.empty() : Optional.of(List.copyOf(works));
    }

    private static boolean hasFace(Feature quarry, Survey survey) {
        return quarry.bounds().points().mapToInt(survey::ground).average().orElseThrow()
                >= quarry.level() - 1 + LEAST_FACE;
    }
}
