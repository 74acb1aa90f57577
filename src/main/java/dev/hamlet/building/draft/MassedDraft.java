package dev.hamlet.building.draft;

import dev.hamlet.building.Lot;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.shape.Massing;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import java.util.HashSet;
import java.util.Set;

/** A house while it is being drawn from its massing. */
public final class MassedDraft extends Draft {
    public final Massing massing;
    public final Exterior exterior;
    public final Form.Walls walls;
    /** Whether the ground floor is of stone under a lighter top. */
    public final boolean stoneStorey;

    public final boolean onPosts;

    /** Blocks of the outer wall that hold a door or a flue, and so no window. */
    public final Set<Pos> blind = new HashSet<>();

    public final Adjoining adjoining;

    /** A house that stands free. */
    public MassedDraft(Lot lot, Massing massing, Palette palette, Rng rng) {
        this(lot, massing, palette, rng, new Canvas(lot.area()), palette.form().walls(), Adjoining.NOTHING);
    }

    /** Its walls are built the usual way unless its kind asks for another. */
    public MassedDraft(
            Lot lot, Massing massing, Palette palette, Rng rng, Canvas canvas, Form.Walls usual, Adjoining adjoining) {
        super(lot, canvas, palette, rng);
        this.massing = massing;
        this.adjoining = adjoining;
        Form form = palette.form();
        this.exterior = lot.kind().exterior();
        if (usual == Form.Walls.ADOBE) {
            this.walls = Form.Walls.ADOBE;
        } else if (exterior.walls() == Exterior.Walls.STONE && form.defence() == Form.Defence.WALL) {
            this.walls = Form.Walls.MASONRY;
        } else {
            this.walls = exterior.walls() == Exterior.Walls.FRAMED || exterior.walls() == Exterior.Walls.BOARDED
                    ? Form.Walls.FRAMED
                    : usual;
        }
        this.stoneStorey = !form.stilts()
                && (exterior.has(Exterior.Detail.STONE_STOREY)
                        || (massing.main().eave() >= 7
                                && form.wants(Form.Feature.STONE_STOREY, rng)
                                // A whole street of stone would be grey at the height of the eye.
                                && (!lot.plot().inRow() || rng.chance(0.4))));
        long steep = massing.footprint(0).stream()
                .filter(p -> lot.isWet(p) || lot.ground(p) < -4)
                .count();
        this.onPosts = form.stilts()
                || (steep > 8
                        && !lot.plot().inRow()
                        && walls != Form.Walls.ADOBE
                        && walls != Form.Walls.MASONRY
                        && !stoneStorey);
    }

    public boolean wants(Form.Feature feature) {
        return palette.form().wants(feature, rng);
    }

    /** How the wall is built at a height. Stone houses have timber in their jettied storeys, and in a row in all the upper ones. */
    public Form.Walls wallsAt(Volume volume, int y) {
        if (stoneStorey && volume.storeyAt(y) < 1 && walls != Form.Walls.ADOBE) {
            return Form.Walls.MASONRY;
        }
        boolean overhangs =
                !volume.base().equals(volume.walls()) && volume.wallsAt(y).equals(volume.walls());
        boolean aboveStreet = lot.plot().inRow() && volume.storeyAt(y) > 0;
        return walls == Form.Walls.MASONRY && (overhangs || aboveStreet || volume.part() == Volume.Part.DORMER)
                ? Form.Walls.FRAMED
                : walls;
    }

    @Override
    public Set<Point> footprint() {
        return massing.footprint(0);
    }

    @Override
    public Point door() {
        return massing.door();
    }

    @Override
    public Form.Walls walls() {
        return walls;
    }

    @Override
    public boolean isOnPosts() {
        return onPosts;
    }
}
