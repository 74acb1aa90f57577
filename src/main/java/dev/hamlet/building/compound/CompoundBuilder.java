package dev.hamlet.building.compound;

import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.Adjoining;
import dev.hamlet.building.exterior.Annex;
import dev.hamlet.building.exterior.Yard;
import dev.hamlet.building.interior.Furnisher;
import dev.hamlet.building.interior.Lighting;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.building.wall.Undercroft;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import dev.hamlet.terrain.LocalMaterials;
import java.util.List;
import java.util.Optional;

/** Draws a kind that is composed of parts. These are its steps, one class for each visible thing. */
public record CompoundBuilder(Style style, LocalMaterials land) {
    /** Nothing if the kind has no compound that fits the lot. */
    public Optional<Drawing> draw(Lot lot, int dataVersion, Rng rng) {
        return Composition.on(lot, Manner.of(style.form()), rng.fork("composition"))
                .map(composition -> {
                    Style schemes = lot.kind().exterior().has(Exterior.Detail.STATELY) ? style.monumental() : style;
                    Palette palette = new Palette(schemes, land, rng.fork("palette"));
                    CompoundDraft draft = new CompoundDraft(lot, composition, palette, rng.fork("details"));
                    build(draft, Lighting.leastLevel(dataVersion));
                    return Drawing.of(lot, draft.canvas, "crafted", draft.door().at(0), draft.workers());
                });
    }

    private static void build(CompoundDraft draft, int leastLight) {
        Composition composition = draft.composition;
        new Shells(draft).draw();
        Roofs.draw(draft);
        Crowns.draw(draft);
        Portal portal = new Portal(draft);
        portal.openDoor();
        Floors floors = new Floors(draft, Passages.open(draft));
        floors.buildStairs();
        portal.draw();
        for (Mass mass : composition.masses) {
            if (mass.isLofty()) {
                new GreatRoom(draft, mass).furnish();
                new OpenRoof(draft, mass, composition.covering(mass)).draw();
            }
        }
        composition.masses.forEach(mass -> dress(draft, mass));
        ShowFront.studTowers(draft);
        composition.cellars.forEach(
                cellar -> floors.floorOf(cellar).ifPresent(y -> new Vault(draft, cellar, y).draw()));
        composition.courts.forEach(court -> new Court(draft, court).draw());

        List<Storey> rooms = floors.rooms();
        new Furnisher(draft, rooms, floors::useAt).furnish();
        composition.masses.stream().filter(Mass::isLofty).forEach(hall -> new GreatRoom(draft, hall).layCarpets());
        Annex.draw(draft);
        Yard.fill(draft);
        new Undercroft(draft, Adjoining.NOTHING).draw();
        Lighting lighting = new Lighting(draft);
        lighting.hangLamps(
                rooms.stream().filter(room -> !isLofty(composition, room)).toList());
        lighting.banishDarkness(leastLight);
    }

    static void dress(CompoundDraft draft, Mass mass) {
        switch (mass.part.sort()) {
            case HALL, AISLE -> draft.faces(mass).forEach(face -> new HallFronts(draft, face).draw());
            case TOWER, LANTERN -> new TowerFronts(draft, mass).draw();
            case RANGE -> {
                if (mass.has(Trait.CHIMNEY) && draft.palette.form().wants(Form.Feature.CHIMNEY, draft.rng)) {
                    Side along = draft.composition.covering(mass).along();
                    RangeFronts.chimney(
                            draft, mass, mass.walls.centre().step(along, mass.walls.extent(along) / 4), along);
                }
                draft.faces(mass).forEach(face -> new RangeFronts(draft, face).draw());
            }
            case GALLERY, COURT, CELLAR -> {
                // They have no wall to dress.
            }
        }
    }

    static boolean isLofty(Composition composition, Storey room) {
        return room.y() == 0
                && composition.masses.stream().anyMatch(mass -> mass.isLofty() && mass.isInside(room.entry()));
    }
}
