package dev.hamlet.building.finish;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Face;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Shapes;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.exterior.Yard;
import dev.hamlet.building.interior.Furnisher;
import dev.hamlet.building.interior.Lighting;
import dev.hamlet.building.interior.Storey;
import dev.hamlet.building.interior.WalkedFloors;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Makes a home of a shell that was drawn from tiles or a template: footing, the way to the street, furniture, yard and
 * light. The shell's floor lies at y -1, and its front door looks north.
 */
public final class Finishing extends Draft {
    private static final int POST_SPACING = 3;

    private final Pos door;
    private final Set<Point> footprint = new LinkedHashSet<>();
    private List<Storey> storeys = List.of();

    public Finishing(Lot lot, Canvas canvas, Pos door, Palette palette, Rng rng) {
        super(lot, canvas, palette, rng);
        this.door = door;
        canvas.positions().stream()
                .filter(pos -> pos.y() < 0 && canvas.get(pos).isSolid())
                .forEach(pos -> footprint.add(pos.column()));
    }

    @Override
    public Set<Point> footprint() {
        return footprint;
    }

    @Override
    public Point door() {
        return door.column();
    }

    @Override
    public Form.Walls walls() {
        return palette.form().walls();
    }

    @Override
    public boolean isOnPosts() {
        return palette.form().stilts();
    }

    /** Carries what stands at a height down to the ground. */
    public void underpin(int lowest, boolean onPosts) {
        for (Point p : footprint) {
            if (!canvas.get(p.at(lowest)).isSolid() || lot.ground(p) >= lowest - 1) {
                continue;
            }
            int open = (int) Side.ALL.stream()
                    .filter(side -> !footprint.contains(p.step(side)))
                    .count();
            boolean onGrid = Math.floorMod(p.x() - door.x(), POST_SPACING) == 0
                    && Math.floorMod(p.z() - door.z(), POST_SPACING) == 0;
            if (!onPosts || canvas.get(p.at(lowest)).kind() == Kind.SAND) {
                Foundation.plinth(this, p, lowest - 1);
            } else if (open >= 2 || (open == 1 && onGrid)) {
                Foundation.post(this, p, lowest - 1);
            }
        }
    }

    /** A path from the gate along the street, then up the steps and across any porch to the door and its sign. */
    public void leadToStreet() {
        hangSign(door.plus(-1, 1, -1));
        int rise = lot.rise();
        int firstRow = door.x() == 0 ? 0 : 1;
        int porch = door.z();
        while (porch - rise > firstRow && Shapes.isSturdy(canvas.get(new Pos(door.x(), -1, porch - 1)), Face.UP)) {
            porch--;
        }
        for (int x = 0; x != door.x(); x += Integer.signum(door.x())) {
            tread(new Pos(x, -rise - 1, 0), false);
        }
        for (int z = 0; z < door.z(); z++) {
            int climbed = z - (porch - rise) + 1;
            if (z < porch) {
                tread(new Pos(door.x(), Math.max(0, climbed) - rise - 1, z), climbed > 0);
            } else {
                clearOver(new Pos(door.x(), -1, z), 2);
            }
        }
    }

    private void tread(Pos at, boolean step) {
        Role role = isOnPosts() ? Role.JOINERY : Role.STEPS;
        if (!isOnPosts()) {
            Foundation.plinth(this, at.column(), at.y());
        }
        canvas.set(at, step ? palette.stairs(role, Side.SOUTH) : palette.patchy(role, at.column()));
        clearOver(at, at.y() < -1 ? 3 : 2);
    }

    private void clearOver(Pos floor, int height) {
        canvas.column(floor.column(), floor.y() + 1, floor.y() + height, BlockState.AIR);
    }

    /**
     * Furnishes the floors that can be walked to from the door.
     *
     * @param indoors the places that belong to the house
     * @param dividing places that part rooms, as doors do
     * @param fixedUse a room's entry in {@code rooms.txt}, where the shell decides it
     */
    public void furnish(Predicate<Pos> indoors, Predicate<Pos> dividing, Function<Pos, Optional<String>> fixedUse) {
        Fittings.takeStock(this, door.step(Side.SOUTH));
        storeys = WalkedFloors.of(this, door.step(Side.SOUTH), indoors, dividing);
        new Furnisher(this, storeys, fixedUse).furnish();
    }

    public void plantYard() {
        Yard.draw(this);
    }

    public void hangLamps() {
        new Lighting(this).hangLamps(storeys);
    }

    /** Lights what is still dark, as the last step. */
    public Drawing finish(String generator, int dataVersion) {
        new Lighting(this).banishDarkness(Lighting.leastLevel(dataVersion));
        return Drawing.of(lot, canvas, generator, door, workers());
    }
}
