package dev.hamlet.terrain.nature;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides for each doubtful block of a chunk whether it is land. One that is not shown to be stays a build. */
final class Verdicts {
    private final Chunk chunk;
    private final Suspects suspects;
    private final Vicinity vicinity;
    private final Posture posture;
    private final Map<Pos, Kind> natural = new LinkedHashMap<>();

    private Verdicts(Chunk chunk, Suspects suspects, Vicinity vicinity) {
        this.chunk = chunk;
        this.suspects = suspects;
        this.vicinity = vicinity;
        this.posture = new Posture(chunk, suspects);
    }

    /** The kind of each block that is land. None has a block entity. */
    static Map<Pos, Kind> on(Chunk chunk, Suspects suspects, Vicinity vicinity) {
        Verdicts verdicts = new Verdicts(chunk, suspects, vicinity);
        Grove.findTrees(vicinity, verdicts.natural::put);
        chunk.pos().area().forEach(verdicts::judgeColumn);
        chunk.blockEntityPositions().forEach(verdicts.natural::remove);
        return verdicts.natural;
    }

    /** From the bottom up, as what a block is may depend on what it stands on. */
    private void judgeColumn(Point p) {
        int ground = vicinity.ground(p);
        for (int y = Math.max(chunk.minY(), ground - Evidence.DEPTH); y <= chunk.topY(); y++) {
            BlockState state = chunk.block(p.x(), y, p.z());
            if (!state.kind().isNatural()) {
                Pos pos = p.at(y);
                byEvidence(pos, state, ground)
                        .or(() -> suspects.isNamed(state) ? Optional.of(asNamed(pos, state, ground)) : Optional.empty())
                        .ifPresent(kind -> natural.putIfAbsent(pos, kind));
            }
        }
    }

    private Optional<Kind> byEvidence(Pos pos, BlockState state, int ground) {
        Guess guess = suspects.guess(state);
        Tally tally = vicinity.tally(state.name());
        if (tally.blockEntities > 0) {
            return Optional.empty();
        }
        return switch (guess) {
            case NONE, LOG, BARK, LEAVES -> Optional.empty();
            case ORE, TURF, CLINGER, GROWN_LEAVES -> Optional.of(guess.kind);
            case SOIL, SAND, ROCK -> Optional.of(guess.kind).filter(kind -> isGround(pos, guess, tally, ground));
            case PLANT ->
                pos.y() == ground && tally.coversLand(guess)
                        ? Optional.of(Kind.SOIL)
                        : Optional.of(plant(pos)).filter(kind -> tally.growsWild(guess));
            case UNTOLD ->
                tally.growsWild(guess) && posture.stands(pos)
                        ? Optional.of(plant(pos))
                        : Optional.of(guess.kind).filter(kind -> isGround(pos, guess, tally, ground));
        };
    }

    private boolean isGround(Pos pos, Guess guess, Tally tally, int ground) {
        // Subsoil may roof a cave, but stone that roofs a hollow may be a vault.
        if (posture.spans(pos) && !(pos.y() < ground && guess == Guess.SOIL)) {
            return false;
        }
        if (pos.y() > ground) {
            // A single block on top of land of its own kind.
            return pos.y() == ground + 1 && tally.coversLand(guess);
        }
        if (pos.y() < ground || kindAt(pos.above()) == Kind.LOG) {
            return tally.liesInBeds(guess) || tally.coversLand(guess);
        }
        return !isWall(pos) && (tally.coversLand(guess) || (tally.liesInBeds(guess) && cropsOut(pos)));
    }

    /** Whether the ground falls away by two blocks or more on both sides. */
    private boolean isWall(Pos top) {
        return thickness(top, Side.EAST) <= Posture.THIN || thickness(top, Side.SOUTH) <= Posture.THIN;
    }

    private long thickness(Pos top, Side side) {
        return 1 + level(top, side) + level(top, side.opposite());
    }

    private long level(Pos top, Side side) {
        return IntStream.rangeClosed(1, Posture.THIN)
                .takeWhile(steps -> vicinity.ground(top.column().step(side, steps)) > top.y() - 2)
                .count();
    }

    /** A bed that comes to light goes down to the rock, whereas paving lies on soil. */
    private boolean cropsOut(Pos top) {
        Pos pos = top.below();
        while (pos.y() > top.y() - Evidence.DEPTH
                && suspects.guess(posture.at(pos)).mayBeGround()
                && (suspects.guess(posture.at(pos)).kind == Kind.ROCK
                        || posture.at(pos).name().equals(posture.at(top).name()))) {
            pos = pos.below();
        }
        return pos.y() == top.y() - Evidence.DEPTH || posture.at(pos).kind() == Kind.ROCK;
    }

    private Kind plant(Pos pos) {
        BlockState state = posture.at(pos);
        BlockState above = posture.at(pos.above());
        if (above.kind() == Kind.WATER || (above.name().equals(state.name()) && isUnderWater(pos))) {
            return state.is("waterlogged", "false") ? Kind.PLANT : Kind.WATER_PLANT;
        }
        Kind below = kindAt(pos.below());
        if (below == Kind.AIR || below == Kind.CLINGER) {
            return Kind.CLINGER;
        }
        boolean stacked = !state.has("half") && (above.name().equals(state.name()) || below == Kind.STALK);
        return stacked ? Kind.STALK : Kind.PLANT;
    }

    private boolean isUnderWater(Pos plant) {
        Pos pos = plant;
        while (posture.at(pos).name().equals(posture.at(plant).name())) {
            pos = pos.above();
        }
        return posture.at(pos).kind() == Kind.WATER;
    }

    /** The user has said that it is land; what sort of land follows from its name, or else from where it is. */
    private Kind asNamed(Pos pos, BlockState state, int ground) {
        Guess guess = suspects.guess(state);
        if (guess != Guess.NONE && guess != Guess.UNTOLD) {
            return guess == Guess.PLANT ? plant(pos) : guess.kind;
        }
        Kind below = kindAt(pos.below());
        if (!state.isSolid() || below.isCover() || (!state.isListed() && posture.stands(pos))) {
            return plant(pos);
        }
        if (pos.y() > ground && (below == Kind.AIR || below.isTree())) {
            return Kind.LEAVES;
        }
        return state.isCube() ? Kind.ROCK : posture.stands(pos) ? plant(pos) : Kind.SOIL;
    }

    private Kind kindAt(Pos pos) {
        return natural.getOrDefault(pos, posture.at(pos).kind());
    }
}
