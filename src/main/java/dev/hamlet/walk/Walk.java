package dev.hamlet.walk;

import static dev.hamlet.block.Obstacle.BLOCK;
import static dev.hamlet.block.Obstacle.HALF;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Face;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Obstacle;
import dev.hamlet.block.Obstacle.Sort;
import dev.hamlet.block.Shapes;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.walk.Body.Habit;
import dev.hamlet.world.Blocks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a body gets on foot: the one model of walking. A place is the cell above the block that is stood on. Nothing
 * is remembered, so the blocks may change between calls; {@link WalkGraph} is for many questions about the same ones.
 */
public final class Walk {
    /** The highest rise that needs no jump. */
    private static final int STEP = 9;

    private static final int NONE = Integer.MIN_VALUE;
    private static final Side[] SIDES = Side.ALL.toArray(new Side[0]);

    /** Gives the spot at a place that is known to be one. */
    interface Spots {
        @Nullable
        Spot at(int x, int y, int z);
    }

    interface Moves {
        void add(Spot to, Effort effort);
    }

    private final Body body;
    private final Blocks blocks;
    private final boolean opensGates;
    private final boolean climbs;
    private final boolean swims;
    private final boolean clambers;
    private final boolean plansByCell;

    Walk(Body body, Blocks blocks) {
        this.body = body;
        this.blocks = blocks;
        this.opensGates = body.habits().contains(Habit.OPENS_GATES);
        this.climbs = body.habits().contains(Habit.CLIMBS);
        this.swims = body.habits().contains(Habit.SWIMS);
        this.clambers = body.habits().contains(Habit.CLAMBERS);
        this.plansByCell = body.habits().contains(Habit.PLANS_BY_CELL);
    }

    public static Blocks withoutCarpets(Blocks blocks) {
        return (x, y, z) -> {
            BlockState state = blocks.get(x, y, z);
            return state.kind() == Kind.CARPET ? BlockState.AIR : state;
        };
    }

    /** Nearest first. */
    public Set<Pos> from(Pos start, Predicate<Pos> within) {
        return from(start, within, true);
    }

    public Set<Pos> from(Pos start, Predicate<Pos> within, boolean mayJump) {
        Set<Pos> reached = new LinkedHashSet<>(List.of(start));
        Deque<Spot> open = new ArrayDeque<>(List.of(standingAt(start)));
        while (!open.isEmpty()) {
            moves(open.remove(), this::spot, (to, effort) -> {
                if ((effort == Effort.STEP || (mayJump && effort == Effort.JUMP))
                        && within.test(to.pos())
                        && reached.add(to.pos())) {
                    open.add(to);
                }
            });
        }
        return reached;
    }

    /** The places one step, one jump or one rung away. */
    public List<Pos> steps(Pos here) {
        List<Pos> steps = new ArrayList<>();
        moves(standingAt(here), this::spot, (to, effort) -> {
            if (effort != Effort.SNAG) {
                steps.add(to.pos());
            }
        });
        return steps;
    }

    /** A walk may start from a doorway that has no sill. */
    private Spot standingAt(Pos pos) {
        Spot spot = spot(pos.x(), pos.y(), pos.z());
        return spot != null ? spot : spot(pos.x(), pos.y(), pos.z(), pos.y() * BLOCK);
    }

    public boolean canStand(Pos pos) {
        Spot spot = spot(pos.x(), pos.y(), pos.z());
        return spot != null && fits(spot.feet(), spot.ceiling());
    }

    /** Whether there is a whole floor, and nothing at all on it or at the height of the head. */
    public boolean isBare(Pos pos) {
        return blocks.get(pos).isAir()
                && blocks.get(pos.above()).isAir()
                && Shapes.isSturdy(blocks.get(pos.below()), Face.UP)
                && canStand(pos);
    }

    /** Whether the body could still step on and off a place if a carpet lay there. */
    public boolean hasRoomForCarpet(Pos pos) {
        Spot here = standingAt(pos);
        int feet = here.floor() + 1;
        boolean room = fits(feet, here.ceiling());
        for (Side side : SIDES) {
            Spot next = spot(pos.x() + side.dx(), pos.y(), pos.z() + side.dz());
            room &= next == null || fits(feet, next.ceiling());
        }
        return room;
    }

    /** Whether the body can be in a cell that holds this block. */
    public boolean passes(BlockState state) {
        return passes(Obstacle.of(state));
    }

    private boolean passes(Obstacle obstacle) {
        return switch (obstacle.sort()) {
            case OPEN, LADDER -> true;
            case WATER -> swims;
            case RUG, SHUTTER -> clambers || obstacle.isWalkway();
            case HATCH -> plansByCell || (clambers && obstacle.low() == 0);
            case GATE -> opensGates;
            case FENCE, SOLID, HARM -> false;
        };
    }

    void moves(Spot from, Spots spots, Moves moves) {
        Pos pos = from.pos();
        for (Side side : SIDES) {
            int x = pos.x() + side.dx();
            int z = pos.z() + side.dz();
            boolean rises = !hasRoom(x, pos.y(), z);
            int y = rises ? rise(x, pos.y(), z) : fall(x, pos.y(), z);
            Spot to = y == NONE ? null : spots.at(x, y, z);
            if (to != null && isPlanned(from, to, rises)) {
                if (fits(from, to, side)) {
                    moves.add(to, isWalked(from, to, side) ? Effort.STEP : Effort.JUMP);
                } else if (plansByCell) {
                    moves.add(to, Effort.SNAG);
                }
            }
        }
        for (int y = pos.y() - 1; climbs && y <= pos.y() + 1; y += 2) {
            Spot to = isClimbed(at(pos.x(), Math.min(y, pos.y()), pos.z())) ? spots.at(pos.x(), y, pos.z()) : null;
            if (to != null && fits(to.feet(), to.ceiling())) {
                moves.add(to, Effort.STEP);
            }
        }
    }

    private int rise(int x, int y, int z) {
        return at(x, y, z).high() <= BLOCK ? y + 1 : NONE;
    }

    private int fall(int x, int top, int z) {
        for (int y = top; y >= top - body.drop() / BLOCK && passes(at(x, y, z)); y--) {
            if (floor(x, y, z) != NONE) {
                return y;
            }
        }
        return NONE;
    }

    private boolean isPlanned(Spot from, Spot to, boolean rises) {
        int rise = to.floor() - from.floor();
        return rise <= body.jump()
                && -rise <= body.drop()
                && !(plansByCell && rises && !fits(to.floor(), from.ceiling()));
    }

    private boolean fits(Spot from, Spot to, Side side) {
        if (plansByCell && (from.isAfloat() || to.isAfloat())) {
            return true;
        }
        int threshold = plansByCell ? Math.max(from.feet(), to.feet()) : threshold(from, to, side);
        return to.feet() - from.feet() <= body.jump()
                && fits(threshold, Math.min(from.ceiling(), to.ceiling()))
                && fits(to.feet(), to.ceiling())
                && !from.isBarred(side, threshold + STEP, threshold + body.height())
                && !to.isBarred(side.opposite(), threshold + STEP, threshold + body.height());
    }

    private static boolean isWalked(Spot from, Spot to, Side side) {
        return threshold(from, to, side) - Math.min(from.feet(), to.feet()) <= STEP
                && !from.isAfloat()
                && !to.isAfloat();
    }

    /** The height of the feet between two places. Stairs are half as high from any side but the back. */
    private static int threshold(Spot from, Spot to, Side side) {
        Spot high = to.feet() >= from.feet() ? to : from;
        Side upward = to.feet() >= from.feet() ? side : side.opposite();
        boolean byLowerStep = high.stairsBack() != null && high.stairsBack() != upward.opposite();
        return Math.max(Math.min(from.feet(), to.feet()), high.feet() - (byLowerStep ? HALF : 0));
    }

    private boolean fits(int feet, int ceiling) {
        return feet + body.height() <= ceiling;
    }

    /** On a slab, a player fits under a top slab. */
    private boolean hasRoom(int x, int y, int z) {
        if (!passes(at(x, y, z))) {
            return false;
        }
        Obstacle head = at(x, y + 1, z);
        return passes(head) || (!plansByCell && head.low() >= HALF);
    }

    private int floor(int x, int y, int z) {
        Obstacle own = at(x, y, z);
        if (own.sort() == Sort.WATER) {
            return y * BLOCK + HALF;
        }
        Obstacle below = at(x, y - 1, z);
        if (own.sort() == Sort.HATCH
                || (!plansByCell && own.sort() == Sort.RUG)
                || isClimbed(own)
                || isClimbed(below)) {
            return y * BLOCK;
        }
        boolean carries = switch (below.sort()) {
            case SOLID -> clambers || below.isWalkway();
            case HATCH -> plansByCell || below.isWalkway();
            case FENCE, GATE -> plansByCell;
            default -> false;
        };
        return carries ? (y - 1) * BLOCK + below.high() : NONE;
    }

    private boolean isClimbed(Obstacle obstacle) {
        return climbs && obstacle.sort() == Sort.LADDER && (clambers || obstacle.isWalkway());
    }

    @Nullable
    Spot spot(int x, int y, int z) {
        int floor = hasRoom(x, y, z) ? floor(x, y, z) : NONE;
        return floor == NONE ? null : spot(x, y, z, floor);
    }

    private Spot spot(int x, int y, int z, int floor) {
        Obstacle own = at(x, y, z);
        int feet = own.high() > 0 && own.sort() != Sort.GATE && passes(own) ? y * BLOCK + own.high() : floor;
        int shutters = bars(own);
        // High enough for a body that comes in from the deepest drop.
        int top = y + 2 + body.drop() / BLOCK;
        int ceiling = (top + 1) * BLOCK;
        for (int above = y + 1; above <= top; above++) {
            Obstacle obstacle = at(x, above, z);
            shutters |= bars(obstacle) << (4 * (above - y));
            if (obstacle.high() > 0 && !(opensGates && obstacle.sort() == Sort.GATE)) {
                ceiling = above * BLOCK + obstacle.low();
                break;
            }
        }
        Obstacle below = at(x, y - 1, z);
        Side stairsBack = own.high() == 0 && below.sort() == Sort.SOLID ? below.side() : null;
        return new Spot(new Pos(x, y, z), floor, feet, ceiling, own.sort(), stairsBack, shutters);
    }

    private static int bars(Obstacle obstacle) {
        Side side = obstacle.side();
        return obstacle.sort() == Sort.SHUTTER && side != null ? 1 << side.turns() : 0;
    }

    /** A hatch at the top of a ladder is opened, and climbed like it. */
    private Obstacle at(int x, int y, int z) {
        Obstacle obstacle = Obstacle.of(blocks.get(x, y, z));
        if (climbs && (obstacle.sort() == Sort.HATCH || obstacle.sort() == Sort.SHUTTER)) {
            Obstacle below = Obstacle.of(blocks.get(x, y - 1, z));
            return isClimbed(below) ? below : obstacle;
        }
        return obstacle;
    }
}
