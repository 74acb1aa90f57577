package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.Calling;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What the land offers to each calling. It is searched once, and only when asked. */
final class Anchors {
    private final Prospect land;
    private final Map<Calling, List<Anchor>> found = new EnumMap<>(Calling.class);

    Anchors(Prospect land) {
        this.land = land;
    }

    /** Best first, and well apart. They depend on the land alone, so that every seed has the same. */
    List<Anchor> of(Calling calling) {
        return found.computeIfAbsent(calling, this::search);
    }

    /** As if the land offered nothing to one calling. */
    Anchors without(Calling calling) {
        Anchors others = new Anchors(land);
        others.found.putAll(found);
        others.found.put(calling, List.of());
        return others;
    }

    private List<Anchor> search(Calling calling) {
        return switch (calling) {
            case HARBOUR -> HarbourAnchor.search(land);

            case STRONGHOLD -> Stronghold.search(land);

            case LODE -> MineAnchor.find(land);
        };
    }
}
