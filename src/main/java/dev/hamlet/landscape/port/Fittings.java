package dev.hamlet.landscape.port;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.layout.port.Craft;
import dev.hamlet.style.Palette;
import java.util.List;

/** Fits a hull out, so that every part of it is lit and can be walked to and left again without a jump. */
final class Fittings {
    private static final BlockState LANTERN = BlockState.of("lantern");

    private final Lines lines;
    private final Craft craft;
    private final Timbers timbers;
    private final Canvas canvas;
    private final Palette palette;
    private final Rng rng;

    /** Only a ship that can be boarded has a door and chests. */
    private final boolean isMoored;

    Fittings(Hull hull, Palette palette, boolean isMoored, Rng rng) {
        this.lines = hull.lines();
        this.craft = lines.craft();
        this.timbers = hull.timbers();
        this.canvas = hull.canvas();
        this.palette = palette;
        this.isMoored = isMoored;
        this.rng = rng;
    }

    /** Where the stairs to the hold begin, and the first place aft of their opening. */
    static int hatch(Lines lines) {
        return lines.forecastle() + (lines.craft().beam() >= 9 ? 2 : 1);
    }

    static int abaftHatch(Lines lines) {
        return hatch(lines) + lines.craft().deck() - Hull.FLOOR + 1;
    }

    void draw() {
        if (craft.isDecked()) {
            ladders();
            hold();
            cabin();
            decks();
        } else {
            boat();
        }
    }

    private void ladders() {
        int main = craft.deck();
        int reach = lines.half(craft.quarter(), main + craft.castle() + 1) - 1;
        for (int x : List.of(-reach, reach)) {
            flight(new Point(x, craft.quarter() - 1), main + craft.castle(), main, Side.SOUTH);
        }
        int fore = lines.deck(0);
        for (int x : List.of(-1, 1)) {
            flight(new Point(x, lines.forecastle()), fore, main, Side.NORTH);
        }
        for (int z = hatch(lines); z < abaftHatch(lines); z++) {
            canvas.set(new Pos(0, main, z), BlockState.AIR);
        }
        flight(new Point(0, hatch(lines)), main, Hull.FLOOR, Side.NORTH);
        // A rail where the quarterdeck ends, but for the heads of the stairs.
        for (int x = 1 - reach; x < reach; x++) {
            canvas.set(new Pos(x, main + craft.castle() + 1, craft.quarter()), timbers.wale("fence"));
        }
    }

    /** From its top step down to a floor. */
    private void flight(Point head, int top, int floor, Side uphill) {
        for (int y = top; y > floor; y--) {
            Point p = head.step(uphill, y - top);
            canvas.column(p, floor + 1, y - 1, timbers.hull("planks"));
            canvas.set(p.at(y), timbers.deck("stairs").facing(uphill));
        }
    }

    /** Cargo lies along the sides, clear of the way round the stairs and masts. */
    private void hold() {
        int y = Hull.FLOOR + 1;
        for (int z = lines.forecastle(); z < craft.length() - 4; z++) {
            int side = lines.half(z, y) - 1;
            for (int x : List.of(-side, side)) {
                Pos pos = new Pos(x, y, z);
                boolean isLamp = z % 4 == (x < 0 ? 0 : 2);
                if (side < 2 || !canvas.isAir(pos)) {
                    continue;
                }
                if (isMoored && z == craft.gangway() + 1) {
                    furnish(x < 0 ? "clothes_chest" : "tool_chest", pos, x < 0 ? Side.WEST : Side.EAST);
                } else if (isLamp || rng.chance(0.7)) {
                    canvas.set(pos, Cargo.crate(rng));
                    canvas.setIfAir(
                            pos.above(), isLamp ? LANTERN : rng.chance(0.3) ? Cargo.crate(rng) : BlockState.AIR);
                }
            }
        }
        for (int z : List.of(lines.forecastle(), craft.length() - 6)) {
            canvas.set(new Pos(0, Hull.FLOOR, z), BlockState.of("glowstone"));
        }
    }

    private void furnish(String piece, Pos at, Side back) {
        Pieces.named(piece).draw(canvas, Transform.facing(at, back), palette, rng);
    }

    private void cabin() {
        int y = craft.deck() + 1;
        Pos door = new Pos(0, y, craft.quarter());
        canvas.column(door.column(), y, y + 1, BlockState.AIR);
        if (isMoored) {
            canvas.door(door, timbers.wale("door").facing(Side.SOUTH));
        }
        int last = craft.length() - 1;
        for (int z = craft.quarter() + 2; z < last; z += 2) {
            int side = lines.half(z, y + 1);
            for (int x : side > 1 ? List.of(-side, side) : List.<Integer>of()) {
                canvas.set(new Pos(x, y + 1, z), BlockState.of("yellow_stained_glass"));
            }
        }
        for (int x = 1 - lines.half(last, y + 1); x < lines.half(last, y + 1); x++) {
            canvas.set(new Pos(x, y + 1, last), BlockState.of("yellow_stained_glass"));
        }
        int table = last - (lines.isPointed() ? 2 : 1);
        canvas.set(
                new Pos(0, y, table), timbers.deck("stairs").facing(Side.SOUTH).top());
        canvas.set(new Pos(0, y + 1, table), LANTERN);
        int side = lines.half(craft.quarter() + 2, y) - 1;
        Pos bunk = new Pos(-side, y, craft.quarter() + 1);
        canvas.set(bunk, BlockState.of("white_wool"));
        canvas.set(bunk.step(Side.SOUTH), timbers.bunting());
        if (isMoored) {
            furnish("book_chest", new Pos(side, y, craft.quarter() + 1), Side.EAST);
        }
        canvas.set(new Pos(side, y, craft.quarter() + 2), BlockState.of("bookshelf"));
        canvas.set(new Pos(side, y + 1, craft.quarter() + 2), LANTERN);
    }

    private void decks() {
        int last = craft.length() - 1;
        for (int z : List.of(lines.forecastle() - 1, craft.gangway() - 2, craft.quarter(), last - 1)) {
            int y = lines.deck(z) + 1;
            int side = lines.half(z, y);
            for (int x : List.of(-side, side)) {
                lamp(new Pos(x, y, z));
            }
        }
        int poop = lines.deck(last) + 1;
        canvas.set(new Pos(0, poop, last - 2), timbers.wale("fence_gate"));
        for (int x : craft.beam() >= 9 ? List.of(1 - craft.half(), craft.half() - 1) : List.<Integer>of()) {
            for (int z = craft.gangway() - 4; z < craft.gangway() - 1; z++) {
                if (rng.chance(0.6)) {
                    canvas.setIfAir(new Pos(x, craft.deck() + 1, z), Cargo.crate(rng));
                }
            }
        }
    }

    /** On a post that stands in the rail. */
    private void lamp(Pos rail) {
        Pos top = canvas.get(rail.above()).isAir() ? rail : rail.above();
        if (top.y() > rail.y() || canvas.get(top).kind() != Kind.FENCE) {
            canvas.set(top, timbers.wale("planks"));
        }
        canvas.set(top.above(), LANTERN);
    }

    private void boat() {
        int last = craft.length() - 1;
        int y = craft.deck() + 1;
        canvas.set(new Pos(0, y, last - 2), timbers.deck("slab"));
        if (craft.beam() > 3) {
            canvas.set(new Pos(0, y, 2), Cargo.crate(rng));
            canvas.set(new Pos(0, y + 1, 2), LANTERN);
            lamp(new Pos(lines.half(last - 2, y), y, last - 2));
        }
    }
}
