package dev.hamlet;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.pipeline.BuildTransfer;
import dev.hamlet.pipeline.Changes;
import dev.hamlet.pipeline.Run;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.Schematic;
import dev.hamlet.world.commit.ContentSummary;
import java.util.List;
import java.util.Optional;

/** Takes a build out of a world, and puts one in: what templates and {@code export} need beside villages. */
public final class Builds {
    private Builds() {}

    /** A part of a world, and what was amiss with it. */
    public record Cut(Schematic schematic, Box from, List<String> warnings) {}

    /** What placing a build changed. */
    public record Placed(Box bounds, ContentSummary content, List<String> warnings) {}

    /** With no heights given: from the lowest ground, or a cellar just under it, to the highest block. */
    public static Cut cut(OpenWorld open, Area area, Optional<Box> exactly) {
        BuildTransfer.Cut cut = BuildTransfer.cut(open.locked, area, exactly);
        return new Cut(cut.schematic(), cut.from(), cut.warnings());
    }

    /** The version of the land at a column. */
    public static int dataVersion(OpenWorld open, Point at) {
        return BuildTransfer.dataVersion(open.locked, at);
    }

    /** The first free height over the ground of a column. */
    public static int surface(OpenWorld open, Point at) {
        return BuildTransfer.surface(open.locked, at);
    }

    /** Places blocks that are in the world's coordinates. The build is refused whole if anything man-made is in its way. */
    public static Placed place(OpenWorld open, BlockGrid blocks, String description, Target target) {
        return place(open, blocks, false, description, target);
    }

    /** The same, and if it is to stand on the ground, hollows under it are filled. */
    public static Placed place(OpenWorld open, BlockGrid blocks, boolean onGround, String description, Target target) {
        Run<Changes> run = BuildTransfer.place(open.locked, blocks, onGround, description);
        OpenWorld.commit(run, target);
        return new Placed(blocks.box(), run.value().content(), run.warnings());
    }

    /** Blocks as a file holds them, with fences, panes and stairs joined up. */
    public static Schematic schematic(BlockGrid build, int dataVersion) {
        return BuildTransfer.schematic(build, dataVersion);
    }
}
