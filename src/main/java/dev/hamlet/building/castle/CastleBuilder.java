package dev.hamlet.building.castle;

import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.compound.Ensemble;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.interior.Furnisher;
import dev.hamlet.building.interior.Lighting;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import java.util.List;
import java.util.stream.Stream;

/** Draws a castle wherever a plot is one's, whichever builder draws the rest. Its lot has the rise of its {@link CastleGround}. */
public record CastleBuilder(Builder others, Workshop workshop) implements Builder {
    @Override
    public PlotNeeds needs() {
        return others.needs();
    }

    @Override
    public List<String> warnings() {
        return others.warnings();
    }

    @Override
    public Drawing draw(Lot lot, int dataVersion, Rng rng) {
        return CastleGround.of(lot.survey(), lot.plot()).isPresent()
                ? castle(lot, dataVersion, rng)
                : others.draw(lot, dataVersion, rng);
    }

    private Drawing castle(Lot land, int dataVersion, Rng rng) {
        Style style = inHeraldry(workshop.style(), rng.fork("heraldry"));
        Manner manner = Manner.of(style.form());
        Castle castle = Castle.on(land, Fashion.of(manner), rng.fork("plan"));

        Ensemble palace = new Ensemble(
                levelled(land, castle),
                Palace.parts(castle, rng.fork("palace")),
                castle.taken(),
                new Palette(lordly(style, manner), workshop.land(), rng.fork("palette")),
                rng);
        Draft draft = palace.draft();
        Masons masons = new Masons(
                castle, draft, land, new Palette(style.common(), workshop.land(), rng.fork("stone")), manner);

        Grounds grounds = new Grounds(masons, workshop.land());
        grounds.level();
        Ensemble.Rooms rooms = palace.raise();
        grounds.cover();
        castle.ramparts().forEach(wall -> new CurtainWall(masons, wall).draw());
        castle.towers().forEach(tower -> new TowerShaft(masons, tower).draw());
        new TowerShaft(masons, castle.keep()).draw();
        new Gatehouse(masons).draw();
        castle.ramparts().forEach(wall -> new CurtainWall(masons, wall).openTowers());
        Keep keep = new Keep(masons);
        keep.draw();
        new HallFront(masons, palace).draw();
        new GreatHall(masons, palace).furnish();
        new Bailey(masons).furnish();
        new Greenery(masons, workshop.land()).grow();

        List<Storey> storeys =
                Stream.concat(rooms.storeys().stream(), keep.rooms().stream()).toList();
        new Furnisher(
                        draft,
                        storeys,
                        floor -> keep.useAt(floor).or(() -> rooms.uses().apply(floor)))
                .furnish();
        Lighting lighting = new Lighting(draft);
        lighting.hangLamps(storeys);
        lighting.banishDarkness(Lighting.leastLevel(dataVersion));
        return Drawing.of(land, draft.canvas, "crafted", castle.wards().door().at(0), draft.workers());
    }

    /** Few materials, and ones that stand out from the wall. */
    private static Style lordly(Style style, Manner manner) {
        return manner == Manner.STAVE
                ? style.inTurn(3).common()
                : style.monumental().common();
    }

    /** With one of its colours, and if it has any, a deep one. */
    private static Style inHeraldry(Style style, Rng rng) {
        List<String> deep = style.colours().stream()
                .filter(List.of("red", "blue")::contains)
                .toList();
        return style.inColours(List.of(rng.pick(deep.isEmpty() ? style.colours() : deep)));
    }

    private static Lot levelled(Lot land, Castle castle) {
        IntGrid heights = land.graded().copy();
        for (Point p : castle.ward().points()) {
            Pos ground = land.transform().apply(p.at(castle.wards().level(p) - 1));
            heights.set(ground.column(), ground.y());
        }
        return new Lot(land.plot(), land.rise(), land.transform(), land.survey(), heights);
    }
}
