package dev.hamlet.terrain;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.Structures;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The columns that are taken before a village comes: builds, the game's structures, block entities and creatures. */
final class Claims {
    /** Keeps doors free and walls standing. */
    private static final int BUILD_MARGIN = 3;
    /** A structure's start is never further from its pieces than this many chunks. */
    private static final int STRUCTURE_REACH = 8;

    private final World world;
    private final Area area;
    private final IntGrid ground;
    private final Mask built;
    private final Mask buried;
    private final Mask creatures;
    private final Set<Pos> perches = new HashSet<>();
    private final List<Box> pieces = new ArrayList<>();

    /** Adds what it finds to the two masks. */
    Claims(World world, IntGrid ground, Mask built, Mask buried) {
        this.world = world;
        this.area = ground.area();
        this.ground = ground;
        this.built = built;
        this.buried = buried;
        this.creatures = new Mask(area);
        Set<ChunkPos> starts = new TreeSet<>();
        for (ChunkPos pos : area.chunks()) {
            starts.add(pos);
            structuresIn(pos)
                    .ifPresent(structures -> structures.references().stream()
                            .filter(start -> Math.abs((long) start.x() - pos.x()) <= STRUCTURE_REACH
                                    && Math.abs((long) start.z() - pos.z()) <= STRUCTURE_REACH)
                            .forEach(starts::add));
            claimContents(pos);
        }
        starts.forEach(pos ->
                structuresIn(pos).ifPresent(structures -> structures.pieces().forEach(this::claimPiece)));
    }

    private Optional<Structures> structuresIn(ChunkPos pos) {
        ChunkRead read = world.read(pos);
        if (read instanceof ChunkRead.Unfinished unfinished) {
            return Optional.of(unfinished.structures());
        }
        return read instanceof Chunk chunk ? Optional.of(chunk.structures()) : Optional.empty();
    }

    private void claimPiece(Box piece) {
        pieces.add(piece);
        for (Point p : piece.area().intersection(area)) {
            if (isNearSurface(p.at(piece.maxY()))) {
                (piece.maxY() >= ground.get(p) ? built : buried).set(p, true);
            }
        }
    }

    private void claimContents(ChunkPos pos) {
        Chunk chunk = world.chunk(pos);
        if (chunk == null) {
            return;
        }
        chunk.blockEntityPositions().stream().filter(this::isNearSurface).forEach(at -> buried.set(at.column(), true));
        for (Compound entity : world.entities(pos)) {
            EntityChunk.positionOf(entity).filter(this::isNearSurface).ifPresent(at -> {
                creatures.set(Area.around(at.column(), 3), true);
                Area.around(at.column(), 3).forEach(p -> perches.add(p.at(at.y() - 1)));
                // Frames and paintings hang on the block beside them.
                perches.addAll(at.neighbours());
            });
        }
    }

    private boolean isNearSurface(Pos pos) {
        return area.contains(pos.column()) && pos.y() > (long) ground.get(pos.column()) - Column.PROBE_DEPTH;
    }

    /** Whether an entity stands or hangs on the block. */
    boolean carriesEntity(Pos pos) {
        return perches.contains(pos);
    }

    /** Of the game's structures, at any depth. */
    List<Box> pieces() {
        return pieces;
    }

    Mask nearEntities() {
        return creatures;
    }

    /** What is built or buried, with margins, and the yards that builds enclose. */
    Mask taken() {
        Mask outside = built.grown(BUILD_MARGIN).outside();
        Mask overBuried = buried.grown(1);
        return Mask.where(area, p -> !outside.has(p) || overBuried.has(p));
    }
}
