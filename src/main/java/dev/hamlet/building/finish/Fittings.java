package dev.hamlet.building.finish;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Sites;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Counts the beds and workstations that a shell brings with it, as far as a villager can claim them. */
final class Fittings {
    private final Draft draft;
    private final Canvas canvas;
    private final Set<Pos> reached;

    private Fittings(Draft draft, Pos threshold) {
        this.draft = draft;
        this.canvas = draft.canvas;
        this.reached = draft.reachedByVillagers(threshold);
    }

    /** The furnisher then adds what is missing. */
    static void takeStock(Draft draft, Pos threshold) {
        Fittings fittings = new Fittings(draft, threshold);
        Set<String> trades = new HashSet<>();
        List<Pos> heads = new ArrayList<>();
        for (Pos pos : draft.canvas.positionsUpward()) {
            BlockState state = draft.canvas.get(pos);
            if (Sites.is(state, Sites.HOME)) {
                heads.add(pos);
            } else if (Sites.isWorkstation(state) && fittings.keepWayTo(pos)) {
                Sites.typeOf(state).ifPresent(trades::add);
            }
        }
        heads.forEach(fittings::countBed);
        // A barrel is a store more often than not.
        trades.remove(Sites.FISHERMAN);
        Sites.types().stream()
                .filter(trade -> trades.contains(trade) && !draft.professions.contains(trade))
                .forEach(draft.professions::add);
    }

    /** A bed of which only the foot can be reached is turned round. */
    private void countBed(Pos head) {
        BlockState bed = canvas.get(head);
        Pos foot = head.step(bed.facing().opposite());
        boolean turn = head.neighbours().stream().noneMatch(reached::contains);
        if (!keepWayTo(turn ? foot : head) || !canvas.get(foot).is("part", "foot")) {
            return;
        }
        if (turn) {
            canvas.set(foot, bed.facing(bed.facing().opposite()));
            canvas.set(head, canvas.get(foot).with("part", "foot"));
        }
        reached.stream()
                .filter(place -> draft.villager.isBare(place) && !draft.beds.contains(place))
                .min(Comparator.comparingInt(
                        place -> place.column().manhattan(head.column()) + 2 * Math.abs(place.y() - head.y())))
                .ifPresent(place -> {
                    draft.beds.add(place);
                    draft.kept.add(place);
                });
    }

    /** Returns whether there is one. */
    private boolean keepWayTo(Pos site) {
        List<Pos> beside = site.neighbours().stream().filter(reached::contains).toList();
        draft.kept.addAll(beside);
        beside.forEach(place -> draft.headroom.add(place.above()));
        return !beside.isEmpty();
    }
}
