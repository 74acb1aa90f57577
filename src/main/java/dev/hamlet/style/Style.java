package dev.hamlet.style;

import static java.util.Objects.requireNonNull;

import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A style as its file gives it.
 *
 * @param biomes words of the names of the biomes where it is at home
 * @param wood used where no tree grows
 * @param schemes each gives every role its blocks; a building takes one scheme
 * @param monuments the schemes of stately large buildings, if it has any of their own
 */
public record Style(
        String name,
        List<String> biomes,
        String wood,
        Form form,
        List<Map<Role, List<String>>> schemes,
        Roofs roofs,
        List<Map<Role, List<String>>> monuments,
        Temple temple,
        Shipping ships,
        List<String> colours,
        List<String> flowers,
        List<String> crops,
        List<String> animals) {
    /** The game's dyes. */
    public static final List<String> COLOURS = TextFiles.words(
            "white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black");

    /** For the rich and the public: under the second roof or, with none, in the schemes whose roofs cannot burn. */
    public Style stately() {
        List<Map<Role, List<String>>> covered = schemes.stream()
                .map(scheme -> Roofs.cover(scheme, roofs.second()))
                .toList();
        List<Map<Role, List<String>>> lasting = covered.stream()
                .filter(scheme -> scheme.getOrDefault(Role.ROOF, List.of()).stream()
                        .noneMatch(block -> block.endsWith("_planks")))
                .toList();
        return with(lasting.isEmpty() ? covered : lasting, Roofs.NONE);
    }

    /** For houses that were built again after a fire: no wood in their walls, and the roofs of the rich. */
    public Style inStone() {
        List<Map<Role, List<String>>> unburnable = new ArrayList<>();
        for (Map<Role, List<String>> scheme : stately().schemes) {
            Map<Role, List<String>> stone = new EnumMap<>(scheme);
            List.of(Role.INFILL, Role.GABLE).forEach(role -> stone.put(role, requireNonNull(scheme.get(Role.MASONRY))));
            List.of(Role.FRAME, Role.BEAM).forEach(role -> stone.put(role, requireNonNull(scheme.get(Role.BASE))));
            unburnable.add(stone);
        }
        return with(unburnable, Roofs.NONE);
    }

    /** For stately large buildings. */
    public Style monumental() {
        return monuments.isEmpty() ? stately() : with(monuments, Roofs.NONE);
    }

    /** With just one of its schemes, and another for the next turn, so that neighbours differ. */
    public Style inTurn(int turn) {
        return with(List.of(schemes.get(turn % schemes.size())), roofs);
    }

    /** For streets and walls, which the whole settlement shares: the first scheme, under the leading roof. */
    public Style common() {
        return with(schemes.subList(0, 1), Roofs.NONE);
    }

    private Style with(List<Map<Role, List<String>>> others, Roofs otherRoofs) {
        return new Style(
                name,
                biomes,
                wood,
                form,
                others,
                otherRoofs,
                monuments,
                temple,
                ships,
                colours,
                flowers,
                crops,
                animals);
    }

    /** With just these colours for its cloth. */
    public Style inColours(List<String> dyes) {
        return new Style(
                name, biomes, wood, form, schemes, roofs, monuments, temple, ships, dyes, flowers, crops, animals);
    }
}
