package dev.hamlet.building.crafted;

import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.interior.Ceilings;
import dev.hamlet.building.interior.Lighting;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.building.wall.Undercroft;
import java.util.List;

/** What every crafted house gets once it is furnished, whether it stands in a row or alone. */
final class LastTouches {
    private LastTouches() {}

    static void give(MassedDraft draft, List<Storey> storeys, int leastLight) {
        new Undercroft(draft, draft.adjoining).draw();
        Lighting lighting = new Lighting(draft);
        lighting.hangLamps(storeys);
        lighting.banishDarkness(leastLight);
        Ceilings.lift(draft);
    }
}
