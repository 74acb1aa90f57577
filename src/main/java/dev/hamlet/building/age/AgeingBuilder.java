package dev.hamlet.building.age;

import dev.hamlet.building.Builder;
import dev.hamlet.building.BuildingMethod;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.castle.CastleBuilder;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.style.Palette;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws with another builder, then shows what each building has been through: its age, a fire, or being left to fall. */
public final class AgeingBuilder implements Builder {
    private final Builder fresh;
    private final Builder inStone;
    private final History history;
    private final Workshop workshop;
    private final Map<Integer, Double> ages = new HashMap<>();

    public AgeingBuilder(BuildingMethod method, Workshop workshop, History history) {
        this.fresh = new CastleBuilder(method.open(workshop), workshop);
        boolean hadFire = history.marks().stream().anyMatch(mark -> mark.sort() == Mark.Sort.REBUILT_IN_STONE);
        this.inStone = hadFire && fresh.needs().burns()
                ? new CastleBuilder(method.open(workshop.in(workshop.style().inStone())), workshop)
                : fresh;
        this.history = history;
        this.workshop = workshop;
        for (Event event : history.events()) {
            if (event.type() == Event.Type.BUILT && event.plot().isPresent()) {
                ages.putIfAbsent(
                        event.plot().getAsInt(),
                        1
                                - history.yearOf(
                                                        Mark.Sort.REBUILT_IN_STONE,
                                                        event.plot().getAsInt())
                                                .orElse(event.year())
                                        / (double) Math.max(1, history.present()));
            }
        }
    }

    @Override
    public PlotNeeds needs() {
        return fresh.needs();
    }

    @Override
    public Drawing draw(Lot lot, int dataVersion, Rng rng) {
        boolean ruined = lot.plot().ruined();
        boolean burnt =
                history.yearOf(Mark.Sort.REBUILT_IN_STONE, lot.plot().id()).isPresent();
        Drawing drawing = ruined
                ? Ruin.draw(lot, new Palette(workshop.style(), workshop.land(), rng.fork("palette")), rng.fork("ruin"))
                : (burnt ? inStone : fresh).draw(lot, dataVersion, rng);
        // A user's own house keeps the blocks that it was given.
        if (ruined || workshop.templates().isEmpty()) {
            double age =
                    ruined ? Weathering.DERELICT : ages.getOrDefault(lot.plot().id(), 0.0);
            new Weathering(drawing.canvas(), lot, age, rng.fork("weather")).apply(isDamp());
        }
        return drawing;
    }

    private boolean isDamp() {
        return !workshop.land().isSnowy() && !workshop.land().isDry();
    }

    @Override
    public List<String> warnings() {
        return fresh.warnings();
    }
}
