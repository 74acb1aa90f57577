package dev.hamlet.catalogue;

import dev.hamlet.error.Choices;
import dev.hamlet.geom.Point;
import dev.hamlet.text.TextFiles;
import dev.hamlet.text.TomlSection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a kind's file. The names of parts are only collected here; {@code pipeline.KindFiles} checks them. */
public final class KindReader {
    private static final int FORMAT = 1;
    private static final List<String> WORD_LISTS =
            List.of("kind_name", "name", "street_name", "about", "built", "musing");
    private static final List<Point> USUAL_BAYS = List.of(new Point(2, 2), new Point(2, 1), new Point(1, 2));

    private final TomlSection file;
    private final PartName.Reader parts = new PartName.Reader();

    private KindReader(TomlSection file) {
        this.file = file;
    }

    /** The source names the text in errors. */
    public static BuildingKind read(String source, String text) {
        return new KindReader(
                        TomlSection.read(
                                source,
                                text,
                                FORMAT,
                                "'hamlet kinds tavern' prints a whole kind to start from.",
                                "format name nearest plot need wanted form compound rooms furniture yard household builders words"))
                .kind();
    }

    private BuildingKind kind() {
        String name = Choices.plain(TextFiles.tidy(file.text("name")));
        if (!name.matches("\\p{L}[\\p{L}\\p{M}\\d_]{0,31}")) {
            throw file.wrong("name", "name must be up to 32 letters, digits and underscores, and start with a letter.");
        }
        String nearest = parts.note(file, "nearest", PartName.Sort.PURPOSE, file.text("nearest"));
        Exterior exterior = Exterior.read(file, parts);
        TomlSection household = file.table("household", "size home");
        return new BuildingKind(
                name,
                nearest,
                Siting.read(file, exterior),
                Demand.read(file, parts),
                exterior,
                Compound.readAll(file, parts),
                Rooms.read(file, parts),
                yard(),
                new BuildingKind.Household(household.findWhole("size", 0, 8).orElse(2), household.isOn("home")),
                builders(exterior),
                words(name),
                List.copyOf(parts.read));
    }

    private BuildingKind.Yard yard() {
        TomlSection yard = file.table("yard", "props pick farmland graveyard");
        List<String> props = parts.list(yard, "props", PartName.Sort.PROP);
        return new BuildingKind.Yard(
                props,
                yard.findWhole("pick", 0, props.size()),
                yard.anyOf("farmland", BuildingKind.Farmland.class),
                yard.isOn("graveyard"));
    }

    private BuildingKind.Builders builders(Exterior exterior) {
        TomlSection builders = file.table("builders", "tiles bays tiles_when_mixed template");
        return new BuildingKind.Builders(
                parts.one(builders, "tiles", PartName.Sort.TILE_SET).orElse("cottage"),
                builders.has("bays") ? builders.sizes("bays", 1, 3) : USUAL_BAYS,
                builders.isOn("tiles_when_mixed") && !exterior.isDrawnWhole(),
                parts.one(builders, "template", PartName.Sort.TEMPLATE));
    }

    /** A kind that says nothing is still called by its name. */
    private Map<String, List<TomlSection.Line>> words(String name) {
        TomlSection table = file.table("words", String.join(" ", WORD_LISTS) + " built_because");
        TomlSection because = table.table("built_because", "");
        Map<String, List<TomlSection.Line>> words = new LinkedHashMap<>();
        WORD_LISTS.forEach(list -> words.put(list + ".KIND", table.lines(list)));
        because.keys()
                .forEach(cause -> words.put(
                        "built.KIND." + parts.note(because, cause, PartName.Sort.CAUSE, cause), because.lines(cause)));
        words.values().removeIf(List::isEmpty);
        String noun = name.replace('_', ' ');
        String title = noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1);
        words.putIfAbsent("kind_name.KIND", List.of(new TomlSection.Line(noun, file.where("name"))));
        words.putIfAbsent("name.KIND", List.of(new TomlSection.Line("{word} " + title, file.where("name"))));
        return Collections.unmodifiableMap(words);
    }
}
