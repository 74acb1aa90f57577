package dev.hamlet.pipeline;

import dev.hamlet.geom.Pos;
import dev.hamlet.world.Edit;
import java.util.List;

/** Several villages and the roads between them, as one change, with a warning for each village that no road reaches. */
public record LinkedVillages(
        List<Run<BuiltVillage>> villages,
        List<Link> links,
        List<Supply> supplies,
        Edit edit,
        Changes changes,
        List<String> warnings) {
    /** Goods that one of them needs, and another gives. */
    public record Supply(String from, String to, String goods) {}

    /** A road between two villages, by their names. */
    public record Link(String from, String to, int length, List<Pos> signposts) {}
}
