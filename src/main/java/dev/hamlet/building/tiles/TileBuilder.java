package dev.hamlet.building.tiles;

import dev.hamlet.block.Creature;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.finish.Finishing;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import java.util.Optional;
import java.util.function.Function;

/** Buildings put together from tiles by wave function collapse (Leiden paper, 3.2). */
public final class TileBuilder implements Builder {
    private static final int HERD = 2;
    private static final String PLAINEST_SET = "cottage";
    private static final Point PLAINEST_BAYS = new Point(2, 2);

    private final Workshop workshop;
    private final CraftedBuilder crafted;

    public TileBuilder(Workshop workshop) {
        this.workshop = workshop;
        this.crafted = new CraftedBuilder(workshop.style(), workshop.land(), Optional.empty());
    }

    @Override
    public PlotNeeds needs() {
        KindNeeds usual = crafted.needs().withoutRows();
        // A mill's sails reach beyond its one bay.
        return usual.withSizes(kind ->
                kind.exterior().isDrawnWhole() || kind.exterior().massing() == Exterior.Mass.MILL
                        ? usual.sizesFor(kind)
                        : kind.builders().bays().stream()
                                .map(bays -> Bays.plot(bays.x(), bays.z()))
                                .map(size -> new PlotNeeds.Size(
                                        size.width(), size.depth() + Math.max(0, usual.riseFor(kind) - 1)))
                                .toList());
    }

    /** A plot too small for its own set gets the plainest. Stalls and houses in a row have no tiles. */
    @Override
    public Drawing draw(Lot lot, int dataVersion, Rng rng) {
        return lot.kind().exterior().isDrawnWhole() || lot.plot().inRow()
                ? crafted.draw(lot, dataVersion, rng)
                : drawIfRoom(lot, 1, dataVersion, rng)
                        .or(() -> drawFrom(PLAINEST_SET, PLAINEST_BAYS, lot, 1, dataVersion, rng))
                        .orElseGet(() -> crafted.draw(lot, dataVersion, rng));
    }

    /** The building of the lot's kind, if the lot holds this many bays and all that its set requires. */
    public Optional<Drawing> drawIfRoom(Lot lot, int leastBays, int dataVersion, Rng rng) {
        BuildingKind.Builders wanted = lot.kind().builders();
        return drawFrom(wanted.tileSet(), wanted.bays().get(0), lot, leastBays, dataVersion, rng);
    }

    private Optional<Drawing> drawFrom(String set, Point most, Lot lot, int leastBays, int dataVersion, Rng rng) {

        return Bays.fit(lot, most.x(), most.z(), rng.fork("bays"))
                .filter(bays -> bays.count() >= leastBays)
                .flatMap(bays -> Assembly.solve(
                                TileSet.named(set), bays.columns(), bays.rows(), bays.entrance(), rng.fork("tiles"))
                        .map(assembly -> finish(lot, bays, assembly, dataVersion, rng)));
    }

    private Drawing finish(Lot lot, Bays bays, Assembly assembly, int dataVersion, Rng rng) {
        Style style = lot.kind().exterior().has(Exterior.Detail.STATELY)
                ? workshop.style().stately()
                : workshop.style();
        Palette palette = new Palette(style, workshop.land(), rng.fork("palette"));
        Pos origin = bays.origin();
        Canvas canvas = TilePainter.paint(lot, assembly, origin, palette, rng.fork("parts"));
        Finishing house = new Finishing(lot, canvas, bays.door(), palette, rng.fork("details"));
        house.underpin(-1, style.form().stilts());
        house.leadToStreet();

        String animal = rng.fork("herd").pick(style.animals());
        for (int i = 0; i < assembly.tiles().size(); i++) {
            Tile.Definition definition = assembly.tiles().get(i).definition();
            Pos corner = assembly.corner(i);

            for (int head = 0; definition.is("herd") && head < HERD; head++) {
                canvas.keep(new Creature.Animal(origin.plus(corner.x() + 2 + 2 * head, 1, corner.z() + 3), animal));
            }
        }
        Function<Pos, Optional<Tile.Definition>> definitionAt = pos ->
                assembly.at(pos.plus(-origin.x(), -origin.y(), -origin.z())).map(Tile::definition);
        house.furnish(
                pos -> definitionAt
                        .apply(pos)
                        .filter(definition -> definition.is("room"))
                        .isPresent(),
                pos -> (pos.x() - origin.x()) % Tile.PITCH == 0 || (pos.z() - origin.z()) % Tile.PITCH == 0,
                pos -> definitionAt
                        .apply(pos)
                        .filter(definition -> definition.is("use"))
                        .map(definition -> definition.get("use")));
        house.plantYard();
        house.hangLamps();
        return house.finish("tiles", dataVersion);
    }
}
