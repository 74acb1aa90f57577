package dev.hamlet.catalogue;

import dev.hamlet.geom.Point;
import dev.hamlet.text.TomlSection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All about one type of settlement, as its file gives it; {@code docs/types.md} explains every key. Code asks a type
 * what it is like, and never which it is.
 *
 * @param buildings how many it has on the least and on the most room
 * @param room those two amounts, in columns of gentle land
 * @param lands any of which calls for it when the land decides
 * @param calling what it stands there for, and cannot be without
 * @param sidelines the callings that it takes up where the land near its square offers them
 * @param farmland tilled ground for each column that is built on
 * @param squares the sizes of its square, largest first
 * @param isGreen whether the square is grass, where grass grows
 * @param homes of those that stand alone, from the centre outward
 * @param wanted beyond what the kinds' own files want; the first is the crown
 * @param least by kind: the size below which what its own file wants is left out
 * @param most by kind: how many of those a quarter has at most
 * @param gives the goods that it has to spare for its neighbours, and {@code needs} those that it lacks
 */
public record SettlementType(
        String name,
        TomlSection.Range buildings,
        TomlSection.Range room,
        List<Land> lands,
        Optional<Calling> calling,
        List<Sideline> sidelines,
        boolean isWalled,
        double farmland,
        List<Point> squares,
        boolean isGreen,
        List<BuildingKind> homes,
        Optional<Core> core,
        List<Wanted> wanted,
        Map<String, Integer> least,
        Map<String, Integer> most,
        List<String> gives,
        List<String> needs) {

    /** So many columns of gentle land, amid these shares of water and of soil. */
    public record Land(int room, TomlSection.Range water, TomlSection.Range soil) {}

    /**
     * The streets that are laid out before anything is built, and the rows along them.
     *
     * @param share of the homes that stand in rows
     * @param homes from the square outward
     * @param quarterSize the buildings for each square
     * @param trades those of each quarter after the first, in turn
     */
    public record Core(
            double share,
            List<BuildingKind> homes,
            int streetWidth,
            int laneWidth,
            int quarterSize,
            List<List<BuildingKind>> trades) {}

    /**
     * One building, in a settlement of at least so many; if it finds no room, the one that it stood in for is built.
     *
     * @param isSure whether it is built in any case, or only if a settler takes it up
     */
    public record Wanted(
            BuildingKind kind, int from, TomlSection.Range due, Optional<BuildingKind> insteadOf, boolean isSure) {}

    /** A second calling, from so many buildings, with the buildings that it brings. */
    public record Sideline(Calling calling, int from, List<BuildingKind> kinds) {}

    /** How many buildings so many columns of gentle land carry. */
    public double buildingsOn(double gentle) {
        double plenty = (gentle - room.low()) / Math.max(1, room.high() - room.low());
        return buildings.low() + Math.max(0, Math.min(1, plenty)) * (buildings.high() - buildings.low());
    }

    /** Whether it asks nothing of the land but room. */
    public boolean isForAnyLand() {
        return calling.isEmpty() && lands.isEmpty();
    }

    public int quarters(int size) {
        return core.map(rows -> Math.max(1, size / rows.quarterSize())).orElse(1);
    }
}
