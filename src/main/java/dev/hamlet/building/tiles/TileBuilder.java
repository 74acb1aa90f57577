package dev.hamlet.building.tiles;

import dev.hamlet.block.Creature;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.crafted.ResizedPlots;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.finish.Finishing;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Buildings put together from tiles by wave function collapse (Leiden paper, 3.2). */
public final class TileBuilder implements Builder {
    private static final int HERD = 2;

    /** A tile set, and the plots that suit it in bays across and back, largest first. */
    private record Recipe(String set, List<Point> plots) {
        Recipe(String set, Point... plots) {
            this(set, List.of(plots));
        }
    }

    private static Point bays(int across, int back) {
        return new Point(across, back);
    }

    private final Workshop workshop;
    private final CraftedBuilder crafted;

    public TileBuilder(Workshop workshop) {
        this.workshop = workshop;
        this.crafted = new CraftedBuilder(workshop.style(), workshop.land(), Optional.empty());
    }

    private static Recipe recipe(Purpose purpose) {
        return switch (purpose) {
            case TOWN_HOUSE -> new Recipe("house", bays(2, 2), bays(2, 2), bays(2, 1), bays(1, 2));
            case TAVERN, LIBRARY, HOSPITAL -> new Recipe("house", bays(3, 2), bays(2, 2), bays(2, 1), bays(1, 2));
            case FARMHOUSE -> new Recipe("farm", bays(3, 2), bays(2, 2), bays(2, 1));
            case BAKERY -> new Recipe("bakery", bays(2, 2), bays(2, 1), bays(1, 2));
            case SCHOOL -> new Recipe("school", bays(3, 2), bays(2, 2), bays(2, 1));
            case CHURCH -> new Recipe("church", bays(3, 3), bays(2, 3), bays(1, 3), bays(1, 2));
            case COTTAGE, SMITHY, BARN -> new Recipe("cottage", bays(2, 2), bays(2, 2), bays(2, 1), bays(1, 2));
            case FISHER_HUT, MARKET -> new Recipe("cottage", bays(1, 1));
            case WATCHTOWER -> new Recipe("watchtower", bays(1, 1));
            case WINDMILL -> new Recipe("windmill", bays(1, 1));
        };
    }

    @Override
    public PlotNeeds needs() {
        PlotNeeds usual = crafted.needs();
        return new ResizedPlots(
                usual,
                purpose -> purpose == Purpose.MARKET || purpose == Purpose.WINDMILL
                        ? usual.sizes(purpose)
                        : recipe(purpose).plots().stream()
                                .map(bays -> Bays.plot(bays.x(), bays.z()))
                                .map(size -> new PlotNeeds.Size(
                                        size.width(), size.depth() + Math.max(0, usual.rise(purpose) - 1)))
                                .toList());
    }

    /** A plot too small for its own set gets a cottage. Market stalls are no building, and have no tiles. */
    @Override
    public Drawing draw(Lot lot, int dataVersion, Rng rng) {
        return lot.purpose() == Purpose.MARKET
                ? crafted.draw(lot, dataVersion, rng)
                : drawIfRoom(lot, 1, dataVersion, rng)
                        .or(() -> drawFrom(recipe(Purpose.COTTAGE), lot, 1, dataVersion, rng))
                        .orElseGet(() -> crafted.draw(lot, dataVersion, rng));
    }

    /** The building of the lot's purpose, if the lot holds this many bays and all that its set requires. */
    public Optional<Drawing> drawIfRoom(Lot lot, int leastBays, int dataVersion, Rng rng) {
        return drawFrom(recipe(lot.purpose()), lot, leastBays, dataVersion, rng);
    }

    private Optional<Drawing> drawFrom(Recipe recipe, Lot lot, int leastBays, int dataVersion, Rng rng) {
        Point most = recipe.plots().get(0);
        return Bays.fit(lot, most.x(), most.z(), rng.fork("bays"))
                .filter(bays -> bays.count() >= leastBays)
                .flatMap(bays -> Assembly.solve(
                                TileSet.named(recipe.set()),
                                bays.columns(),
                                bays.rows(),
                                bays.entrance(),
                                rng.fork("tiles"))
                        .map(assembly -> finish(lot, bays, assembly, dataVersion, rng)));
    }

    private Drawing finish(Lot lot, Bays bays, Assembly assembly, int dataVersion, Rng rng) {
        Style style = lot.purpose() == Purpose.CHURCH ? workshop.style().stately() : workshop.style();
        Palette palette = new Palette(style, workshop.land(), rng.fork("palette"));
        Pos origin = bays.origin();
        Canvas canvas = TilePainter.paint(lot, assembly, origin, palette, rng.fork("parts"));
        Finishing house = new Finishing(lot, canvas, bays.door(), palette, rng.fork("details"));
        house.underpin(-1, style.form().stilts());
        house.leadToStreet();

        String animal = rng.fork("herd").pick(style.animals());
        for (int i = 0; i < assembly.tiles().size(); i++) {
            Tile.Definition design = assembly.tiles().get(i).definition();
            Pos corner = assembly.corner(i);
            if (design.is("job")) {
                house.employ(design.get("job"));
            }
            for (int head = 0; design.is("herd") && head < HERD; head++) {
                canvas.keep(new Creature.Animal(origin.plus(corner.x() + 2 + 2 * head, 1, corner.z() + 3), animal));
            }
        }
        Function<Pos, Optional<Tile.Definition>> designAt = pos ->
                assembly.at(pos.plus(-origin.x(), -origin.y(), -origin.z())).map(Tile::definition);
        house.furnish(
                pos -> designAt.apply(pos).filter(design -> design.is("room")).isPresent(),
                pos -> (pos.x() - origin.x()) % Tile.PITCH == 0 || (pos.z() - origin.z()) % Tile.PITCH == 0,
                pos -> designAt.apply(pos).filter(design -> design.is("use")).map(design -> design.get("use")));
        house.plantYard();
        house.hangLamps();
        return house.finish("tiles", dataVersion);
    }
}
