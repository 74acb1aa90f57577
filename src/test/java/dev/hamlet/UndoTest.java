package dev.hamlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.PoiChunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Creature;
import dev.hamlet.block.Kind;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorldRefusedException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.World;
import dev.hamlet.world.commit.Disk;
import dev.hamlet.world.commit.UndoReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UndoTest {
    private static final Area AREA = new Area(16, 16, 95, 95);
    private static final Scene FLAT = Scene.flat(7);

    @TempDir
    Path root;

    private static Request request() {
        return Request.withSeed(1).area(AREA).set("houses", "4");
    }

    private Village build() {
        return Hamlet.of(root).generate(request(), new Target.InPlace());
    }

    private List<Pos> find(Predicate<BlockState> test) {
        try (World world = SavedWorld.open(root)) {
            return AREA.points()
                    .flatMap(p -> IntStream.range(55, 90).mapToObj(p::at))
                    .filter(pos -> test.test(world.get(pos)))
                    .toList();
        }
    }

    private List<Compound> entities() {
        try (World world = SavedWorld.open(root)) {
            return AREA.chunks().stream()
                    .flatMap(pos -> world.entities(pos).stream())
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1631, 3955, 5023})
    void twoRunsAreUndoneByteForByteAndTheSecondRespectsTheFirst(int version) throws IOException {
        Map<String, String> untouched = SavedWorld.snapshot(SavedWorld.write(root, Scene.flat(12), version));
        Request wide = request().area(new Area(16, 16, 175, 175));
        Village first = Hamlet.of(root).generate(wide, new Target.InPlace());
        Map<String, String> afterFirst = SavedWorld.snapshot(root);
        Village second = Hamlet.of(root).generate(wide, new Target.InPlace());

        assertThat(second.buildings())
                .noneMatch(later -> first.buildings().stream()
                        .anyMatch(earlier -> earlier.bounds()
                                .area()
                                .grown(2)
                                .overlaps(later.bounds().area())));
        try (World world = SavedWorld.open(root)) {
            assertThat(first.area().chunks().stream()
                            .flatMap(pos -> world.entities(pos).stream())
                            .map(EntityChunk::uuidOf))
                    .hasSizeGreaterThan(8)
                    .doesNotHaveDuplicates();
        }
        assertThat(Hamlet.of(root).history().runs()).hasSize(2);
        assertThat(Hamlet.of(root).undo().exact()).isTrue();
        assertThat(SavedWorld.snapshot(root)).isEqualTo(afterFirst);
        Hamlet.of(root).undo();
        assertThat(SavedWorld.snapshot(root)).isEqualTo(untouched);
        assertThatThrownBy(() -> Hamlet.of(root).undo())
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("nothing to undo");
    }

    @ParameterizedTest
    @ValueSource(ints = {2586, 3955})
    void aPlayersChangesSurviveUndo(int version) throws IOException {
        SavedWorld.write(root, FLAT, version);
        Village village = build();
        Pos door = village.buildings().get(0).door();
        Pos chest = find(state -> state.name().equals("chest")).get(0);
        Pos window = find(state -> state.kind() == Kind.PANE).get(0);
        Pos own = new Pos(17, 80, 17);
        SavedWorld.play(root, AREA, edit -> {
            edit.restore(window, BlockState.of("gold_block"));
            edit.restore(own, BlockState.of("diamond_block"));
            edit.restore(door, edit.get(door).with("open", true));
            edit.restore(chest, edit.get(chest).with("waterlogged", false).with("type", "left"));
            edit.spawn(new Creature.Animal(own.above(), "horse"));
        });

        UndoReport report = Hamlet.of(root).undo();

        assertThat(find(state -> !state.kind().isNatural())).containsExactlyInAnyOrder(window, own, chest);
        assertThat(entities())
                .singleElement()
                .matches(entity -> entity.get("id").asText().equals("minecraft:horse"));
        assertThat(report.exact()).isFalse();
        assertThat(List.of(report.keptBlocks(), report.revertedBlocks()))
                .containsExactly(2, village.content().changedBlocks() - 2);
    }

    @Test
    void aFilledChestAndANamedVillagerAreThePlayersNow() throws IOException {
        SavedWorld.write(root, FLAT, 3955);
        Pos home = build().buildings().get(0).workers().get(0).at();
        Pos chest = find(state -> state.name().equals("chest")).get(0);
        alterList(
                "region",
                chest.chunk(),
                "block_entities",
                tag -> tag.getInt("x") == chest.x() && tag.getInt("y") == chest.y() && tag.getInt("z") == chest.z()
                        ? tag.put(SavedWorld.tag("{Items:[{Slot:0b,id:'minecraft:diamond',count:64}]}"))
                        : tag.putBoolean("keepPacked", false));
        alterList(
                "entities",
                home.chunk(),
                "Entities",
                tag -> tag.getList("Pos").getDouble(0) == home.x() + 0.5
                                && tag.getList("Pos").getDouble(2) == home.z() + 0.5
                        ? tag.putString("CustomName", "\"Ann\"")
                        : tag.putShort("Air", (short) 300));

        UndoReport report = Hamlet.of(root).undo();

        assertThat(find(state -> !state.kind().isNatural())).containsExactly(chest);
        assertThat(entities()).hasSize(1);
        assertThat(report.keptEntities()).isEqualTo(1);
    }

    @Test
    void ticketsComeBackWithTheVillagersWhoHeldThem() throws IOException {
        SavedWorld.write(root, FLAT, 3955);
        build();
        Pos barrel = find(state -> state.name().equals("barrel")).get(0);
        Pos ownBed = new Pos(17, 64, 17);
        assertThat(tickets())
                .contains(new PoiChunk.Entry(barrel, "fisherman", 0))
                .hasSizeGreaterThan(8);
        // The player fills a barrel and makes a bed, and a villager moves into that.
        SavedWorld.play(root, AREA, edit -> {
            edit.restore(ownBed, BlockState.of("red_bed[part=head,facing=north]"));
            edit.restore(ownBed.step(Side.SOUTH), BlockState.of("red_bed[part=foot,facing=north]"));
        });
        alterList(
                "region",
                barrel.chunk(),
                "block_entities",
                tag -> new Pos(tag.getInt("x"), tag.getInt("y"), tag.getInt("z")).equals(barrel)
                        ? tag.put(SavedWorld.tag("{Items:[{Slot:0b,id:'minecraft:diamond',count:64}]}"))
                        : tag);
        Pos mover = entities().stream()
                .filter(entity -> entity.has("Brain"))
                .findFirst()
                .flatMap(EntityChunk::positionOf)
                .orElseThrow();
        alterList(
                "entities",
                mover.chunk(),
                "Entities",
                tag -> tag.put(SavedWorld.tag("{Brain:{memories:{'minecraft:home':{value:{pos:[I;17,64,17]}}}}}")));
        PoiChunk poi = PoiChunk.empty(3955);
        tickets().stream()
                .filter(entry -> entry.pos().chunk().equals(ownBed.chunk()))
                .forEach(poi::put);
        poi.put(new PoiChunk.Entry(ownBed, "home", 0));
        SavedWorld.replace(
                root.resolve("poi"), ownBed.chunk(), poi.edited().orElseThrow().toFile());

        Hamlet.of(root).undo();

        assertThat(tickets())
                .containsExactlyInAnyOrder(
                        new PoiChunk.Entry(ownBed, "home", 1), new PoiChunk.Entry(barrel, "fisherman", 1));
    }

    private List<PoiChunk.Entry> tickets() {
        try (World world = SavedWorld.open(root)) {
            return AREA.chunks().stream()
                    .flatMap(pos -> world.poiFiles().orElseThrow().read(pos).stream())
                    .flatMap(chunk -> new PoiChunk(chunk).entries().stream())
                    .toList();
        }
    }

    private void alterList(String folder, ChunkPos pos, String list, UnaryOperator<CompoundBinaryTag> alter)
            throws IOException {
        CompoundBinaryTag chunk = SavedWorld.chunk(root.resolve(folder), pos);
        SavedWorld.replace(
                root.resolve(folder),
                pos,
                SavedWorld.bytes(chunk.put(
                        list,
                        ListBinaryTag.from(chunk.getList(list).stream()
                                .map(tag -> alter.apply((CompoundBinaryTag) tag))
                                .toList()))));
    }

    @Test
    void aWorldThatTheGameHasMovedToTheNewLayoutIsStillUndone() throws IOException {
        SavedWorld.write(root, FLAT, 3955);
        build();
        Path overworld = Files.createDirectories(root.resolve("dimensions/minecraft/overworld"));
        Files.move(root.resolve("region"), overworld.resolve("region"));
        Files.move(root.resolve("entities"), overworld.resolve("entities"));
        Files.move(root.resolve("poi"), overworld.resolve("poi"));
        Hamlet.of(root).undo();
        assertThat(find(state -> !state.kind().isNatural())).isEmpty();
        assertThat(entities()).isEmpty();
        assertThat(tickets()).isEmpty();
        assertThat(root.resolve("region")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"region", "entities"})
    void recoveryNeverOverwritesWhatAGameHasSavedSinceTheCrash(String cutBefore) throws IOException {
        SavedWorld.write(root, FLAT, 3955);
        Disk dying = new Disk((operation, path) -> {
            if (operation.equals("move") && path.getParent().endsWith(cutBefore)) {
                throw new AssertionError("killed");
            }
        });
        assertThatThrownBy(() -> new Hamlet(root, Optional.empty(), dying).generate(request(), new Target.InPlace()))
                .hasMessage("killed");
        assertThat(Hamlet.of(root).inspect(Optional.empty()).warnings())
                .anyMatch(warning -> warning.contains("cut off"));
        Pos own = new Pos(17, 80, 17);
        SavedWorld.play(root, AREA, edit -> edit.set(own, BlockState.of("diamond_block")));

        assertThat(Hamlet.of(root).history().recovered()).isPresent();

        assertThat(find(state -> !state.kind().isNatural())).containsExactly(own);
        assertThat(root.resolve("hamlet")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.before;;rot;has changed",
                "manifest.json;region/r.0.0;../r.0.0;outside the world",
                "manifest.json;\"format\": 1;\"format\": 2;newer Hamlet"
            })
    void aDamagedJournalChangesNothing(String file, String text, String replacement, String complaint)
            throws IOException {
        SavedWorld.write(root, FLAT, 3955);
        build();
        Path path = root.resolve("hamlet/runs/1").resolve(file);
        Files.writeString(
                path, text == null ? replacement : Files.readString(path).replace(text, replacement));
        Map<String, String> before = SavedWorld.snapshot(root);
        assertThatThrownBy(() -> Hamlet.of(root).undo())
                .isInstanceOf(WorldRefusedException.class)
                .hasMessageContaining(complaint);
        assertThat(SavedWorld.snapshot(root)).isEqualTo(before);
    }

    @Test
    void aJournalOfFormat1StillUndoes() throws IOException {
        SavedWorld.copy(Path.of("src/test/fixtures/journal-1"), root);
        byte[] before = Files.readAllBytes(root.resolve("hamlet/runs/1/0.before"));
        assertThat(Hamlet.of(root).undo().exact()).isTrue();
        assertThat(root.resolve("region/r.0.0.mca")).hasBinaryContent(before);
        assertThat(SavedWorld.snapshot(root).keySet()).containsExactly("", "level.dat", "region", "region/r.0.0.mca");
    }
}
