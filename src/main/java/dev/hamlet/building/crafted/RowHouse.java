package dev.hamlet.building.crafted;

import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.exterior.Emblems;
import dev.hamlet.building.exterior.Shop;
import dev.hamlet.building.interior.Furnisher;
import dev.hamlet.building.interior.Interior;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.building.organic.OrganicRules;
import dev.hamlet.building.roof.Roofer;
import dev.hamlet.building.row.BackYard;
import dev.hamlet.building.row.Facade;
import dev.hamlet.building.row.Frontage;
import dev.hamlet.building.row.Neighbours;
import dev.hamlet.building.row.RowSite;
import dev.hamlet.building.row.ShopFront;
import dev.hamlet.building.wall.Chimney;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.building.wall.Framing;
import dev.hamlet.building.wall.Shell;
import dev.hamlet.building.wall.Wall;
import dev.hamlet.building.wall.Windows;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Town;
import java.util.List;
import java.util.Optional;

/** Draws a house that stands wall to wall with others. */
final class RowHouse {
    /** Homes nearer the heart than this may keep a shop. */
    private static final double BUSY = 0.5;

    private RowHouse() {}

    static MassedDraft draw(
            RowSite site, Palette palette, Optional<OrganicRules> paper, boolean growsRooms, int leastLight, Rng rng) {
        Form form = palette.form();
        Neighbours neighbours = new Neighbours(site, form);
        MassedDraft draft = new MassedDraft(
                site.lot(),
                site.shape().massing(),
                palette,
                rng,
                neighbours.canvas(),
                form.town().walls(),
                neighbours);
        Facade facade = new Facade(draft, site);
        List<Wall> walls = Wall.of(draft.massing).stream().map(facade::divide).toList();
        new Shell(draft).draw();
        Roofer.draw(draft);
        if (site.shape().roofline() == Town.Roofline.STEPPED) {
            facade.stepGable();
        }
        Foundation.draw(draft);
        Frontage frontage = new Frontage(draft, site);
        frontage.draw();
        if (draft.wants(Form.Feature.CHIMNEY)) {
            Chimney.draw(
                    draft,
                    walls.stream().filter(wall -> wall.out() == Side.SOUTH).toList());
        }
        Optional<BackYard> yard = BackYard.open(draft);
        List<Storey> storeys = new Interior(draft, paper, growsRooms).layOut();
        Emblems.inlay(draft, walls);
        Optional<String> sells = sells(draft);
        dress(draft, site, facade, walls, frontage, sells.map(Shop::named));
        Emblems.draw(draft);
        new Furnisher(
                        draft,
                        storeys,
                        floor -> sells.filter(wares ->
                                        floor.y() == 0 && draft.exterior.shop().isEmpty())
                                .map(Furnisher::shopOf))
                .furnish();
        yard.ifPresent(BackYard::furnish);
        BackYard.light(draft);
        LastTouches.give(draft, storeys, leastLight);
        return draft;
    }

    /** What its kind sells, or what a home on a busy street has taken to selling. */
    private static Optional<String> sells(MassedDraft draft) {
        boolean keepsShop = draft.lot.kind().household().isHome()
                && !draft.exterior.has(Exterior.Detail.HUMBLE)
                && draft.rng.chance(draft.lot.plot().density() - BUSY);
        return draft.exterior.shop().or(() -> keepsShop ? Optional.of(draft.rng.pick(Shop.NAMES)) : Optional.empty());
    }

    private static void dress(
            MassedDraft draft, RowSite site, Facade facade, List<Wall> walls, Frontage frontage, Optional<Shop> shop) {
        Optional<Shop> trade = draft.exterior.shop().map(Shop::named);
        walls.forEach(wall -> new Framing(draft, wall).draw());
        Windows windows = new Windows(draft);
        for (Wall wall : walls) {
            if (!facade.shows(wall)) {
                windows.inBays(wall);
            } else if (wall.storey() == 0 && shop.isPresent()) {
                new ShopFront(draft, shop.get()).draw(wall);
            } else {
                facade.glaze(wall, windows);
            }
            facade.relieve(wall, windows);
        }
        draft.massing.volumes().forEach(windows::inGables);
        if (site.shape().front() == Town.Front.FLUSH) {
            frontage.hood();
        }
        if (draft.wants(Form.Feature.SHADE)) {
            frontage.shade();
        }
        frontage.hangLampAndSign();
        trade.ifPresent(kept -> kept.hangSign(draft));
        if (trade.isPresent()
                && !draft.exterior.has(Exterior.Emblem.HOIST)
                && site.shape().roofline() != Town.Roofline.EAVES) {
            facade.hoist();
        }
    }
}
