package dev.hamlet.pipeline;

import dev.hamlet.geom.Pos;
import java.util.List;

/** Several villages and the roads between them, as one change, with a warning for each village that no road reaches. */
public record LinkedVillages(
        List<Run<BuiltVillage>> villages, List<Link> links, Changes changes, List<String> warnings) {
    /** A road between two villages, by their names. */
    public record Link(String from, String to, int length, List<Pos> signposts) {}
}
