package dev.hamlet.catalogue;

import dev.hamlet.geom.Point;
import dev.hamlet.text.TomlSection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * All about one kind of building, as its file gives it; {@code docs/kinds.md} explains every key. Code asks a kind what
 * it is like, and never which it is.
 *
 * @param nearest the name of the released purpose that it is most like
 * @param compounds the ways to compose it of parts; where none fits its plot, the exterior's massing stands in
 * @param words by the name of their list, in which {@code KIND} stands for this kind
 * @param parts every part that it names and that a later package provides
 */
public record BuildingKind(
        String name,
        String nearest,
        Siting siting,
        Demand demand,
        Exterior exterior,
        List<Compound> compounds,
        Rooms rooms,
        Yard yard,
        Household household,
        Builders builders,
        Map<String, List<TomlSection.Line>> words,
        List<PartName> parts) {
    public enum Farmland {
        FIELD,
        SMALL_FIELD,
        PEN
    }

    /** With a pick, only so many of the props stand there, drawn by lot. */
    public record Yard(List<String> props, OptionalInt pick, List<Farmland> farmland, boolean graveyard) {}

    /** A home is lived in and nothing else. */
    public record Household(int size, boolean isHome) {}

    /** What the tile and the template builder make it of. The bays are across and back, largest first. */
    public record Builders(String tileSet, List<Point> bays, boolean tiledWhenMixed, Optional<String> template) {}

    /** The name alone, which is much quicker. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
