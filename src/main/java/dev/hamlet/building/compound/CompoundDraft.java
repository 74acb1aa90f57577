package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.style.Temple;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A large building while it is being drawn. */
final class CompoundDraft extends Draft {
    final Composition composition;
    final Manner manner;
    final Temple.Front front;
    final Temple.Nave nave;
    /** The blocks of the roofs, which hide the walls behind them. */
    final Set<Pos> roofing = new HashSet<>();
    /** Blocks of wall that take no window. */
    final Set<Pos> blind = new HashSet<>();

    private final List<String> glass;
    private final List<String> cloths;
    private final Set<Point> footprint = new LinkedHashSet<>();

    CompoundDraft(Lot lot, Composition composition, Palette palette, Rng rng) {
        super(lot, new Canvas(lot.area()), palette, rng);
        this.composition = composition;
        this.manner = composition.manner;
        Temple temple = palette.style().temple();
        Rng choice = rng.fork("temple");
        this.front = choice.pick(temple.fronts());
        this.nave = choice.pick(temple.naves());
        this.glass = choice.shuffled(temple.glass());
        this.cloths = choice.shuffled(temple.cloths());
        composition.masses.forEach(mass -> footprint.addAll(mass.columns()));
        composition.courts.forEach(court -> footprint.addAll(court.columns()));
    }

    @Override
    public Set<Point> footprint() {
        return footprint;
    }

    @Override
    public Point door() {
        return composition.door();
    }

    @Override
    public Form.Walls walls() {
        return manner.isTimbered() ? Form.Walls.FRAMED : Form.Walls.MASONRY;
    }

    @Override
    public boolean isOnPosts() {
        return palette.form().stilts();
    }

    /** The dye of its first, second or later glass. */
    String glass(int index) {
        return glass.get(index % glass.size());
    }

    String cloth(int index) {
        return cloths.get(index % cloths.size());
    }

    /** Whether it is a place of worship that is furnished in one of these ways. */
    boolean hasNave(Temple.Nave... sorts) {
        return List.of(sorts).contains(nave) && composition.masses.stream().anyMatch(mass -> mass.has(Trait.PEWS));
    }

    /** Whether a wall is of posts and infill at a height, and not of stone. */
    boolean isFramed(Mass mass, int y) {
        boolean light = mass.is(Sort.RANGE) || lot.kind().exterior().walls() == Exterior.Walls.FRAMED;
        boolean lightTop = light
                && y >= Mass.level(1) - 1
                && manner != Manner.DOMED
                && palette.form().walls() == Form.Walls.FRAMED;
        return mass.is(Sort.GALLERY)
                || ((manner.isTimbered() || lightTop) && !mass.has(Trait.STONE) && !mass.has(Trait.BATTLEMENTS));
    }

    /** What a wall's arches, ledges and copings are cut from. */
    Role dressing(Mass mass, int y) {
        return !isFramed(mass, y) ? Role.DRESSING : manner.isTimbered() ? Role.SHUTTER : Role.JOINERY;
    }

    BlockState pier(Mass mass, int y) {
        boolean striped = manner == Manner.DOMED && y % 2 == 1;
        return palette.plain(isFramed(mass, y) ? Role.FRAME : striped ? Role.TRIM : Role.DRESSING);
    }

    /** A slender shaft or a rail. */
    BlockState shaft(Mass mass, int y) {
        return isFramed(mass, y) ? palette.shape(dressing(mass, y), "fence") : palette.shape(Role.DRESSING, "wall");
    }

    /** Whether a block outside is free for ornament, and not in the way of a door. */
    boolean isClear(Pos pos) {
        return canvas.isAir(pos)
                && lot.isAboveLand(pos)
                && !composition.holds(pos)
                && !kept.contains(pos)
                && !kept.contains(pos.below());
    }

    boolean adorn(Pos pos, BlockState state) {
        boolean clear = isClear(pos);
        if (clear) {
            canvas.set(pos, state);
        }
        return clear;
    }

    /** Whether something may be stood on a floor. */
    boolean isSpare(Pos pos) {
        return isCube(pos.below()) && canvas.isAir(pos) && canvas.isAir(pos.above()) && !kept.contains(pos);
    }

    List<Face> faces(Mass mass) {
        return Side.ALL.stream().map(side -> new Face(this, mass, side)).toList();
    }
}
