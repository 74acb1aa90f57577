package dev.hamlet.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lots;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.catalogue.KindReader;
import dev.hamlet.catalogue.PartName;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Purpose;
import dev.hamlet.style.Styles;
import dev.hamlet.text.JsonText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users join parts in ways that no built-in kind does. */
class AnyKindTest {
    private static final int KINDS = Integer.getInteger("kinds", 150);

    @TempDir
    Path root;

    @Test
    void anyKindThatIsAcceptedCanBeWalkedThroughWithEveryBuilder() throws IOException {
        Lots lots = new Lots(root);
        for (int seed = 0; seed < KINDS; seed++) {
            Rng rng = new Rng(seed);
            String text = file("any", rng);
            BuildingKind kind = KindFiles.check(KindReader.read("any.toml", text));
            String style = rng.pick(Styles.NAMES);
            String method = rng.pick(List.of("mixed", "mixed", "mixed", "organic", "tiles", "templates"));
            Builder builder = Methods.buildings(method).open(lots.workshop(style));
            Drawing drawing =
                    lots.draw(builder, kind, builder.needs().sizesFor(kind).get(0), seed);

            String name = "seed " + seed + ", " + style + ", " + method + ":\n" + text;
            Set<Pos> reached = Lots.assertWalkable(drawing, true, name);
            for (Pos pos : reached) {
                BlockState door = drawing.canvas().get(pos);
                if (door.kind() == Kind.DOOR) {
                    assertThat(List.of(pos.step(door.facing()), pos.step(door.facing(), -1)))
                            .as(name)
                            .noneMatch(side -> drawing.canvas().get(side).isCube());
                }
            }
            assertThat(drawing.canvas().positions().stream()
                            .map(drawing.canvas()::get)
                            .distinct())
                    .as(name)
                    .allMatch(Versions::isValid);
        }
    }

    static String file(String name, Rng rng) {
        Exterior.Mass massing = rng.chance(0.4)
                ? Exterior.Mass.HOUSE
                : rng.pick(List.copyOf(EnumSet.range(Exterior.Mass.HALL, Exterior.Mass.TOWER)));
        String house = """
                storeys = %d
                extra_storey = "%s"
                veranda = "%s"
                cellar = "%s"
                """.formatted(
                        rng.between(1, 3),
                        any(Exterior.ExtraStorey.values(), rng),
                        any(Exterior.Veranda.values(), rng),
                        any(Exterior.Cellar.values(), rng));
        return """
                format = 1
                name = "%s"
                nearest = "barn"
                plot = {sizes = [%d, %d], near = "%s"}
                rooms = {ground = ["own", "%s"], upper = ["own"], veranda = %s, workstations = %s}
                furniture.own = %s
                yard.props = %s
                builders = {tiles = "%s", bays = [%d, %d], template = "%s"}
                [form]
                massing = "%s"
                walls = "%s"
                windows = "%s"
                banner = "any"
                details = %s
                emblems = %s
                """.formatted(
                        name,
                        rng.between(9, 23),
                        rng.between(9, 23),
                        any(Siting.Near.values(), rng),
                        rng.pick(parts(PartName.Sort.ROOM)),
                        some(parts(PartName.Sort.FURNITURE), 3, rng),
                        some(parts(PartName.Sort.WORKSTATION), 2, rng),
                        some(parts(PartName.Sort.FURNITURE), 12, rng),
                        some(parts(PartName.Sort.PROP), 4, rng),
                        rng.pick(parts(PartName.Sort.TILE_SET)),
                        rng.between(1, 3),
                        rng.between(1, 3),
                        rng.pick(parts(PartName.Sort.TEMPLATE)),
                        massing,
                        any(Exterior.Walls.values(), rng),
                        any(Exterior.Windows.values(), rng),
                        some(List.of(Exterior.Detail.values()), 3, rng),
                        some(
                                Stream.of(Exterior.Emblem.values())
                                        .filter(emblem -> emblem.carriers().contains(massing))
                                        .toList(),
                                3,
                                rng))
                + (massing == Exterior.Mass.HOUSE ? house : "");
    }

    private static List<String> parts(PartName.Sort sort) {
        return KindFiles.choices(sort, Purpose.COTTAGE.kind());
    }

    private static Object any(Object[] choices, Rng rng) {
        return rng.pick(List.of(choices));
    }

    private static String some(List<?> choices, int most, Rng rng) {
        return JsonText.inline(
                rng.shuffled(choices).stream().limit(rng.between(0, most)).toList());
    }
}
