package dev.hamlet.landscape.port;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.port.Craft;
import java.util.Optional;
import java.util.stream.Stream;

/** Planks a hull to its lines: skin, decks, bulwarks, stem and rudder. What is within is left dry and empty. */
record Hull(Lines lines, Timbers timbers, Canvas canvas) {
    /** The height of the hold's floor. */
    static final int FLOOR = -1;

    void draw() {
        lines.plan().forEach(this::plank);
        lines.plan().forEach(this::fair);
        lines.plan().forEach(this::bulwark);
        ends();
    }

    private void plank(Point p) {
        Craft craft = lines.craft();
        int deck = lines.deck(p.z());
        for (int y = -craft.draught(); y <= deck; y++) {
            Pos pos = p.at(y);
            if (lines.isSkin(pos) && !(y == deck && !lines.isRim(pos))) {
                canvas.set(pos, strake(y));
            } else if (lines.holds(pos)) {
                boolean isBulkhead = y > craft.deck() && p.z() == craft.quarter();
                boolean isFloor = y == deck || y == craft.deck() || y <= FLOOR;
                // The peaks are too narrow to stand in.
                boolean isPeak = p.z() < lines.forecastle() || (p.z() > craft.length() - 5 && y < craft.deck());
                canvas.set(
                        pos,
                        isFloor
                                ? timbers.deck("planks")
                                : isBulkhead || isPeak ? timbers.hull("planks") : BlockState.AIR);
            }
        }
    }

    private BlockState strake(int y) {
        Craft craft = lines.craft();
        if (craft.isDecked() && (y == craft.deck() || y == craft.deck() + craft.castle() - 1)) {
            return y == craft.deck() && craft.beam() < 9 ? timbers.wale("planks") : timbers.paint();
        }
        return y == 1 && craft.beam() >= 9 ? timbers.wale("planks") : timbers.hull("planks");
    }

    /** Stairs round off each ledge: under the flare, and over the tumblehome. */
    private void fair(Point p) {
        for (int y = 1 - lines.craft().draught(); y <= lines.deck(p.z()); y++) {
            Pos pos = p.at(y);
            Optional<Side> inward = Stream.of(p.x() < 0 ? Side.EAST : Side.WEST, Side.SOUTH, Side.NORTH)
                    .filter(side -> lines.holds(pos.step(side)))
                    .findFirst();
            if (!lines.holds(pos) && inward.isPresent() && y >= 0) {
                BlockState stairs = timbers.hull("stairs").facing(inward.get());
                if (lines.holds(pos.above())) {
                    canvas.set(pos, stairs.top().with("waterlogged", y == 0));
                } else if (lines.holds(pos.below())) {
                    canvas.set(pos, stairs);
                }
            }
        }
    }

    private void bulwark(Point p) {
        int deck = lines.deck(p.z());
        if (!lines.isRim(p.at(deck + 1))) {
            return;
        }
        int top = lines.sheer(p.z());
        canvas.setIfAir(p.at(deck), timbers.hull("planks"));
        if (top <= 2 * deck + 2 || p.z() >= lines.craft().quarter()) {
            canvas.set(p.at(deck + 1), timbers.wale("fence"));
            return;
        }
        for (int y = deck + 1; 2 * y < top; y++) {
            boolean isHalf = 2 * y + 1 == top;
            canvas.set(p.at(y), isHalf ? timbers.wale("slab") : 2 * y + 2 == top ? cap(p) : timbers.hull("planks"));
        }
    }

    /** Amidships the rail leans in. */
    private BlockState cap(Point p) {
        boolean isWaist =
                lines.craft().isDecked() && Math.abs(p.x()) == lines.craft().half();
        return isWaist ? timbers.wale("stairs").facing(p.x() < 0 ? Side.EAST : Side.WEST) : timbers.wale("planks");
    }

    private void ends() {
        Craft craft = lines.craft();
        int last = craft.length() - 1;
        int head = Math.max(lines.deck(0) + 1, (lines.sheer(0) - 1) / 2);
        if (lines.isPointed()) {
            post(new Point(0, 0), head, Side.NORTH);
            post(new Point(0, last), Math.max(lines.deck(last) + 1, (lines.sheer(last) - 1) / 2), Side.SOUTH);
        } else {
            canvas.column(new Point(0, 0), lines.deck(0), head, timbers.wale("planks"));
            bowsprit(head);
        }
        for (int y = craft.draught() == 0 ? 0 : -1; y <= craft.deck() && !lines.isPointed(); y++) {
            for (int z = last + 1; z > 0 && !lines.holds(new Pos(0, y, z)); z--) {
                boolean isTop = y == craft.deck() && z > last;
                if (y > 0 || craft.isDecked()) {
                    canvas.set(
                            new Pos(0, y, z),
                            isTop ? timbers.wale("stairs").facing(Side.NORTH) : timbers.wale("planks"));
                }
            }
        }
    }

    /** It rises half a block with each that it reaches out. */
    private void bowsprit(int foot) {
        for (int out = 1; out <= lines.craft().bowsprit(); out++) {
            BlockState slab = timbers.wale("slab");
            Pos pos = new Pos(0, foot + out / 2, -out);
            canvas.set(pos, out % 2 == 1 ? slab.top() : slab);
            if (out == 1) {
                canvas.set(pos, timbers.wale("planks"));
                canvas.set(
                        pos.below(), timbers.wale("stairs").facing(Side.SOUTH).top());
            } else if (out % 2 == 0) {
                canvas.set(pos.below(), slab.top());
            }
        }
    }

    /** A tall stem that curls outward. */
    private void post(Point at, int foot, Side out) {
        int top = foot + lines.craft().half() / 2 + (lines.craft().beam() > 3 ? 1 : 0);
        canvas.column(at, lines.deck(at.z()), top, timbers.wale("planks"));
        canvas.set(at.at(top + 1), timbers.wale("stairs").facing(out));
        if (lines.craft().beam() > 3) {
            canvas.set(
                    at.step(out).at(top),
                    timbers.wale("stairs").facing(out.opposite()).top());
            canvas.set(at.step(out).at(top + 1), timbers.paint());
            canvas.set(at.step(out).at(top + 2), timbers.wale("stairs").facing(out.opposite()));
        }
    }
}
