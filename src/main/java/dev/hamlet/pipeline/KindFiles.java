package dev.hamlet.pipeline;

import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.building.exterior.Shop;
import dev.hamlet.building.interior.Furnisher;
import dev.hamlet.building.template.BuiltInTemplates;
import dev.hamlet.building.tiles.TileSet;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.KindReader;
import dev.hamlet.catalogue.PartName;
import dev.hamlet.catalogue.Rooms;
import dev.hamlet.error.Choices;
import dev.hamlet.error.UsageException;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Settings;
import dev.hamlet.story.Phrasebook;
import dev.hamlet.style.Style;
import dev.hamlet.text.TextFiles;
import dev.hamlet.text.TomlSection;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads a user's kind, and holds the names in it against the parts and words that there are. */
final class KindFiles {
    private static final List<String> HARDSHIPS = List.of("fever", "raid", "hunger", "cold", "drought", "flood");

    private KindFiles() {}

    /** The kinds of all but the last file, and then the kind in that. */
    static List<BuildingKind> addLast(List<BuildingKind> earlier, List<Path> files) {
        Path file = files.get(earlier.size());
        BuildingKind kind = check(KindReader.read(file.toString(), TextFiles.read(file)));
        for (int i = 0; i < earlier.size(); i++) {
            Path other = files.get(i).normalize();
            if (earlier.get(i).name().equals(kind.name())
                    && !other.toAbsolutePath().equals(file.normalize().toAbsolutePath())) {
                throw new UsageException(
                        other + " and " + file + " both have the name '" + kind + "'. Give each kind its own.");
            }
        }
        return Stream.concat(earlier.stream(), Stream.of(kind)).toList();
    }

    static BuildingKind check(BuildingKind kind) {
        Rooms rooms = kind.rooms();
        for (PartName part : kind.parts()) {
            String key = part.key();
            boolean isUsed = Furnisher.ROOMS.containsKey(key)
                    || rooms.ground().contains(key)
                    || rooms.upper().contains(key)
                    || kind.compounds().stream()
                            .flatMap(compound -> compound.parts().stream())
                            .anyMatch(one -> one.rooms().contains(key));
            if (part.sort() == PartName.Sort.FURNITURE && !isUsed) {
                throw new UsageException(part.where() + ": nothing uses the room '" + key
                        + "'. Name it under [rooms], or if it is no room, move it out of [furniture].");
            }
            String unused = Choices.among(part.where(), key, part.name(), choices(part.sort(), kind));
        }
        Phrasebook unused = Phrasebook.of(Settings.DEFAULTS, Catalogue.builtIn().with(List.of(kind)));
        return kind;
    }

    static List<String> choices(PartName.Sort sort, BuildingKind kind) {
        return switch (sort) {
            case PURPOSE -> TomlSection.names(Purpose.class);
            case CAUSE -> TomlSection.names(Event.Cause.class);
            case HARDSHIP -> HARDSHIPS;
            case BANNER ->
                Stream.concat(Stream.of("any"), Style.COLOURS.stream()).toList();
            case SHOP -> Shop.NAMES;
            case ROOM ->
                Stream.concat(kind.rooms().furniture().keySet().stream(), Furnisher.ROOMS.keySet().stream())
                        .distinct()
                        .toList();
            case FURNITURE ->
                Stream.concat(Pieces.FURNITURE.stream().map(Piece::name), Furnisher.SPECIAL.stream())
                        .toList();
            case WORKSTATION ->
                Pieces.FURNITURE.stream()
                        .filter(piece -> !piece.profession().isEmpty())
                        .map(Piece::name)
                        .toList();
            case PROP ->
                Pieces.PROPS.stream().filter(Piece::suitsYard).map(Piece::name).toList();
            case TILE_SET -> TileSet.NAMES;
            case TEMPLATE -> BuiltInTemplates.NAMES;
        };
    }
}
