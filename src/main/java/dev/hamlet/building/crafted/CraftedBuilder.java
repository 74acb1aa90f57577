package dev.hamlet.building.crafted;

import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.compound.CompoundBuilder;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.exterior.Emblems;
import dev.hamlet.building.exterior.Shop;
import dev.hamlet.building.exterior.Yard;
import dev.hamlet.building.interior.Furnisher;
import dev.hamlet.building.interior.Interior;
import dev.hamlet.building.interior.Lighting;
import dev.hamlet.building.interior.Nave;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.building.organic.OrganicRules;
import dev.hamlet.building.roof.Roofer;
import dev.hamlet.building.row.RowSite;
import dev.hamlet.building.shape.HouseMassing;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.building.shape.Massing;
import dev.hamlet.building.shape.MassingRequest;
import dev.hamlet.building.wall.Chimney;
import dev.hamlet.building.wall.Entrance;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.building.wall.Framing;
import dev.hamlet.building.wall.Shell;
import dev.hamlet.building.wall.Wall;
import dev.hamlet.building.wall.Windows;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import dev.hamlet.terrain.LocalMaterials;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Builds what a plot is meant for. Each building has a random stream of its own, so none depends on another. With the
 * organic paper's rules, rooms, doors and windows are made its way.
 */
public record CraftedBuilder(Style style, LocalMaterials land, Optional<OrganicRules> paper, boolean growsRooms)
        implements Builder {
    /** A door with this much room behind it leaves a house worth living in. */
    private static final int SHALLOWEST_HOUSE = 7;

    public CraftedBuilder(Style style, LocalMaterials land, Optional<OrganicRules> paper) {
        this(style, land, paper, true);
    }

    @Override
    public KindNeeds needs() {
        return KindNeeds.usual(style.form());
    }

    @Override
    public Drawing draw(Lot lot, int dataVersion, Rng rng) {
        if (lot.kind().exterior().isStalls()) {
            Canvas stalls = Stalls.draw(lot, () -> new Palette(style, land, rng), rng);
            return Drawing.of(lot, stalls, "stalls", new Pos(0, 0, 0), List.of());
        }
        if (lot.kind().exterior().massing() == Exterior.Mass.BEACON) {
            return Beacon.draw(lot, new Palette(style.stately(), land, rng.fork("palette")), rng);
        }
        Optional<Drawing> composed = new CompoundBuilder(style, land).draw(lot, dataVersion, rng.fork("compound"));
        if (composed.isPresent()) {
            return composed.get();
        }
        int leastLight = Lighting.leastLevel(dataVersion);
        Style schemes = lot.kind().exterior().has(Exterior.Detail.STATELY) ? style.stately() : style;
        Function<Style, Palette> palette = chosen -> new Palette(chosen, land, rng.fork("palette"));
        MassedDraft draft = RowSite.of(lot, style.form())
                .map(site -> RowHouse.draw(
                        site,
                        palette.apply(schemes.inTurn(site.place())),
                        paper,
                        growsRooms,
                        leastLight,
                        rng.fork("details")))
                .orElseGet(() -> drawHouse(lot, palette.apply(schemes), leastLight, rng));

        String generator = paper.isPresent() ? "organic" : "crafted";
        return Drawing.of(lot, draft.canvas, generator, draft.door().at(0), draft.workers());
    }

    private MassedDraft drawHouse(Lot lot, Palette palette, int leastLight, Rng rng) {
        Area envelope = Emblems.envelope(lot);
        int steps = Math.max(1, lot.rise());
        Exterior exterior = lot.kind().exterior();
        boolean landmark = exterior.massing() != Exterior.Mass.HOUSE;
        boolean veranda =
                exterior.tradesOutdoors() || (!landmark && style.form().wants(Form.Feature.PORCH, rng));
        int porchDepth = Math.min(exterior.tradesOutdoors() ? 3 : 2, envelope.maxZ() + 1 - SHALLOWEST_HOUSE - steps);
        int setback = steps + (veranda && porchDepth >= 2 ? porchDepth : 0);
        MassingRequest request = new MassingRequest(
                exterior, style.form(), envelope, setback, lot.plot().density());

        Massing massing = HouseMassing.of(request, rng.fork("massing"));
        // The paper's rooms need the floor that a longer flight of stairs would take.
        boolean lofty = !landmark && !exterior.has(Exterior.Detail.HUMBLE) && paper.isEmpty();
        MassedDraft draft = new MassedDraft(lot, lofty ? massing.lifted() : massing, palette, rng.fork("details"));
        List<Wall> walls = Wall.of(draft.massing);

        new Shell(draft).draw();
        Roofer.draw(draft);
        Foundation.draw(draft);
        Entrance entrance = new Entrance(draft, veranda || (!landmark && rng.chance(0.3)));
        entrance.draw();
        boolean hearth = !landmark && (exterior.tradesOutdoors() || draft.wants(Form.Feature.CHIMNEY));
        if (hearth && paper.isEmpty()) {
            Chimney.draw(draft, walls);
        }
        List<Storey> storeys = new Interior(draft, paper, growsRooms).layOut();
        if (hearth && paper.isPresent()) {
            // The paper's walls cannot be steered round a hearth, so it takes a place that they have left.
            Chimney.draw(draft, walls);
        }
        Emblems.inlay(draft, walls);
        walls.forEach(wall -> new Framing(draft, wall).draw());
        Windows windows = new Windows(draft);
        walls.forEach(
                wall -> paper.ifPresentOrElse(rules -> windows.byAutomaton(wall, rules), () -> windows.inBays(wall)));
        draft.massing.volumes().forEach(windows::inGables);
        Emblems.draw(draft);
        exterior.shop().map(Shop::named).ifPresent(shop -> shop.hangSign(draft));
        Furnisher furnisher = new Furnisher(draft, storeys, floor -> Optional.empty());
        if (exterior.massing() == Exterior.Mass.NAVE) {
            Nave.furnish(draft, furnisher.groundFloor());
        }
        furnisher.furnishVeranda(entrance.veranda());
        furnisher.furnish();
        Yard.draw(draft);
        LastTouches.give(draft, storeys, leastLight);
        return draft;
    }

    /** Houses whose rooms, doors and windows follow the organic paper. */
    public static CraftedBuilder organic(Workshop workshop) {
        return new CraftedBuilder(workshop.style(), workshop.land(), Optional.of(OrganicRules.of(workshop.settings())));
    }
}
