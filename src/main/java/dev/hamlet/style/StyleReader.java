package dev.hamlet.style;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.error.Choices;
import dev.hamlet.error.Spelling;
import dev.hamlet.text.TextFiles;
import dev.hamlet.text.TomlSection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads and checks a style file. */
final class StyleReader {
    private static final int FORMAT = 2;
    private static final List<String> WOODS =
            List.of("oak", "spruce", "birch", "jungle", "acacia", "dark_oak", "mangrove", "cherry", "pale_oak");

    private static final List<String> FLOWERS = TextFiles.words(
            "dandelion poppy blue_orchid allium azure_bluet red_tulip orange_tulip white_tulip pink_tulip oxeye_daisy cornflower lily_of_the_valley fern dead_bush");
    private static final List<String> CROPS = List.of("wheat", "carrots", "potatoes", "beetroots");
    private static final List<String> ANIMALS = List.of("sheep", "cow", "pig", "chicken", "llama", "donkey", "rabbit");
    private static final String ROLES = String.join(" ", TomlSection.names(Role.class));

    private StyleReader() {}

    static Style read(String source, String text) {
        TomlSection file = TomlSection.read(
                source,
                text,
                FORMAT,
                "'hamlet styles timber' prints a whole style to start from.",
                "format name biomes wood colours flowers crops animals form town chances blocks second_roof accent_roof schemes monuments temple ships");
        TomlSection blocks = file.table("blocks", ROLES);
        List<TomlSection> schemes = file.tables("schemes", ROLES);
        return new Style(
                file.text("name"),
                file.has("biomes") ? file.words("biomes") : List.of(),
                file.wordsAmong("wood", WOODS).get(0),
                form(file),
                (schemes.isEmpty() ? List.of(blocks) : schemes)
                        .stream().map(scheme -> scheme(blocks, scheme)).toList(),
                new Roofs(roof(file, "second_roof"), roof(file, "accent_roof")),
                file.tables("monuments", ROLES).stream()
                        .map(scheme -> scheme(blocks, scheme))
                        .toList(),
                temple(file),
                ships(file),
                file.wordsAmong("colours", Style.COLOURS),
                file.wordsAmong("flowers", FLOWERS),
                file.wordsAmong("crops", CROPS),
                file.wordsAmong("animals", ANIMALS));
    }

    private static Form form(TomlSection file) {
        TomlSection form = file.table("form", "walls roofs pitches storeys rise stilts defence centrepieces steeple");

        Form.Walls walls = form.choices("walls", Form.Walls.class).get(0);
        List<Form.RoofShape> roofs = form.choices("roofs", Form.RoofShape.class);
        List<Form.Pitch> pitches = form.choices("pitches", Form.Pitch.class);
        int storeys = form.whole("storeys", 1, 3);
        boolean stilts = form.flag("stilts");
        return new Form(
                walls,
                roofs,
                pitches,
                storeys,
                form.whole("rise", 0, 3),
                stilts,
                form.choices("defence", Form.Defence.class).get(0),
                form.choices("centrepieces", Form.Centrepiece.class),
                form.choices("steeple", Form.Steeple.class).get(0),
                chances(file),
                town(file, Town.like(walls, storeys, roofs, pitches, stilts)));
    }

    private static Town town(TomlSection file, Town usual) {
        TomlSection town = file.table("town", "walls storeys fronts rooflines pitches");
        TomlSection.Range storeys = town.has("storeys")
                ? town.range("storeys", 1, 4)
                : new TomlSection.Range(usual.leastStoreys(), usual.mostStoreys());
        if (storeys.low() % 1 + storeys.high() % 1 > 0) {
            throw town.wrong("storeys", "storeys must be a whole number.");
        }
        return new Town(
                town.choice("walls", usual.walls()),
                (int) storeys.low(),
                (int) storeys.high(),
                town.has("fronts") ? town.choices("fronts", Town.Front.class) : usual.fronts(),
                town.has("rooflines") ? town.choices("rooflines", Town.Roofline.class) : usual.rooflines(),
                town.has("pitches") ? town.choices("pitches", Form.Pitch.class) : usual.pitches());
    }

    private static Temple temple(TomlSection file) {
        TomlSection temple = file.table("temple", "fronts naves glass cloths");
        Temple usual = Temple.USUAL;
        return new Temple(
                temple.has("fronts") ? temple.choices("fronts", Temple.Front.class) : usual.fronts(),
                temple.has("naves") ? temple.choices("naves", Temple.Nave.class) : usual.naves(),
                temple.has("glass") ? temple.wordsAmong("glass", Style.COLOURS) : usual.glass(),
                temple.has("cloths") ? temple.wordsAmong("cloths", Style.COLOURS) : usual.cloths());
    }

    private static Shipping ships(TomlSection file) {
        TomlSection ships = file.table("ships", "rigs hulls decks sails pointed striped");
        Shipping usual = Shipping.USUAL;
        return new Shipping(
                ships.has("rigs") ? ships.choices("rigs", Shipping.Rig.class) : usual.rigs(),
                ships.has("hulls") ? ships.wordsAmong("hulls", WOODS) : usual.hulls(),
                ships.has("decks") ? ships.wordsAmong("decks", WOODS) : usual.decks(),
                ships.has("sails") ? ships.wordsAmong("sails", Style.COLOURS) : usual.sails(),
                ships.isOn("pointed"),
                ships.isOn("striped"));
    }

    private static Map<Form.Feature, Double> chances(TomlSection file) {
        Map<Form.Feature, Double> chances = new EnumMap<>(Form.Feature.class);
        TomlSection table = file.table("chances", String.join(" ", TomlSection.names(Form.Feature.class)));
        table.keys().forEach(key -> chances.put(Choices.named(key, key, Form.Feature.class), table.number(key, 0, 1)));
        return chances;
    }

    private static Map<Role, List<String>> scheme(TomlSection defaults, TomlSection scheme) {
        Map<Role, List<String>> roles = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            if (role.understudy() != role && !defaults.has(role.id())) {
                roles.put(role, roles.getOrDefault(role.understudy(), List.of()));
            } else if (defaults.has(role.id()) || !scheme.has(role.id())) {
                roles.put(role, blocks(defaults, role));
            }
            if (scheme.has(role.id())) {
                roles.put(role, blocks(scheme, role));
            }
        }
        return roles;
    }

    private static Map<Role, List<String>> roof(TomlSection file, String key) {
        TomlSection table = file.table(key, "roof trim");
        Map<Role, List<String>> roles = new EnumMap<>(Role.class);
        for (Role role : List.of(Role.ROOF, Role.TRIM)) {
            if (table.has(role.id())) {
                roles.put(role, blocks(table, role));
            }
        }
        return roles;
    }

    private static List<String> blocks(TomlSection table, Role role) {
        List<String> blocks = table.words(role.id());
        List<String> names = blocks.stream()
                .map(block -> Family.local(block, "oak", "andesite", false))
                .toList();
        for (String name : names) {
            if (!Versions.names().contains(name)) {
                throw table.wrong(
                        role.id(), "there is no block '" + name + "'." + Spelling.didYouMean(name, Versions.names()));
            }
            if (!suits(role, BlockState.of(name))) {
                String suitable = switch (role) {
                    case GLASS -> "glass, panes, bars or fences";
                    case JOINERY, SHUTTER -> "planks";
                    default -> "whole blocks that do not fall";
                };
                throw table.wrong(
                        role.id(), "%s cannot be used for %s, which takes %s.".formatted(name, role.id(), suitable));
            }
        }
        if (role.isShaped() && names.stream().noneMatch(Family::hasStairsAndSlab)) {
            String needed = "at least one block that also comes as stairs and slabs, such as planks or bricks.";
            throw table.wrong(role.id(), role.id() + " needs " + needed);
        }
        return blocks;
    }

    private static boolean suits(Role role, BlockState block) {
        return switch (role) {
            case GLASS -> block.name().endsWith("glass") || block.kind() == Kind.PANE || block.kind() == Kind.FENCE;
            case JOINERY, SHUTTER -> block.name().endsWith("_planks");
            case STREET, LANE, TRACK -> block.isCube() || block.name().equals("dirt_path");
            case HEDGE -> block.isCube() && block.kind() != Kind.SAND;
            default ->
                block.isCube()
                        && block.kind() != Kind.SAND
                        && block.kind() != Kind.LEAVES
                        && !block.name().endsWith("_powder");
        };
    }
}
