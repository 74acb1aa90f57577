package dev.hamlet.catalogue;

import dev.hamlet.text.TomlSection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The uses of a kind's rooms, largest first, and what stands in them.
 *
 * @param veranda its furniture, unless the usual will do
 * @param furniture of the rooms that the kind defines itself, most wanted first
 */
public record Rooms(
        List<String> ground,
        List<String> upper,
        List<String> veranda,
        List<String> workstations,
        boolean hasBed,
        Map<String, List<String>> furniture) {
    static Rooms read(TomlSection file, PartName.Reader parts) {
        TomlSection rooms = file.table("rooms", "ground upper veranda workstations bed");
        TomlSection own = file.table("furniture", "");
        List<String> ground = parts.list(rooms, "ground", PartName.Sort.ROOM, "living", "store");
        List<String> upper = parts.list(rooms, "upper", PartName.Sort.ROOM, "bedroom", "store");
        Map<String, List<String>> furniture = new TreeMap<>();
        own.keys().forEach(room -> furniture.put(room, parts.list(own, room, PartName.Sort.FURNITURE)));
        return new Rooms(
                ground,
                upper,
                parts.list(rooms, "veranda", PartName.Sort.FURNITURE),
                parts.list(rooms, "workstations", PartName.Sort.WORKSTATION),
                !rooms.has("bed") || rooms.flag("bed"),
                Collections.unmodifiableMap(furniture));
    }
}
