package dev.hamlet.schematic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DecorCodec;
import dev.hamlet.anvil.TagTrees;
import dev.hamlet.anvil.carry.HeldTags;
import dev.hamlet.anvil.carry.Passage;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.Decor;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.testworlds.SavedWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecorFilesTest {
    private static final int VERSION = 3955;

    /** Two blocks wide, over 1,0,0 and 2,0,0. */
    private static final Decor POOL = new Decor.OnWall(
            new Pos(1, 0, 0), Side.SOUTH, new Decor.Size(2, 1), held("painting", "{variant:'minecraft:pool'}"));

    @TempDir
    Path folder;

    private static BlockData.Carried held(String id, String fields) {
        return new HeldTags(id, SavedWorld.tag(fields), VERSION);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{DataVersion:3465,size:[3,1,1],palette:[],blocks:[],entities:[{pos:[2d,0.5d,0.03125d],"
                        + "nbt:{id:painting,variant:pool,facing:0b,TileX:900,Pos:[901d,9d,9d]}}]}",
                "{Version:2,DataVersion:2586,Width:3s,Height:1s,Length:1s,Palette:{air:0},BlockData:[B;0b,0b,0b],"
                        + "Offset:[I;-100,64,7],Entities:[{Id:painting,Motive:pool,Facing:0b,Pos:[-98d,64.5d,7.03125d]}]}",
                "{Schematic:{Version:3,DataVersion:4671,Width:3s,Height:1s,Length:1s,Offset:[I;-1,0,0],"
                        + "Blocks:{Palette:{air:0},Data:[B;0b,0b,0b]},"
                        + "Entities:[{Id:painting,Pos:[2d,0.5d,0.03125d],Data:{variant:pool,facing:0b,Pos:[9d,9d,9d]}}]}}",
                "{Version:6,MinecraftDataVersion:3465,Regions:{a:{Position:{x:7,y:0,z:0},Size:{x:-3,y:1,z:1},"
                        + "BlockStatePalette:[{Name:air}],BlockStates:[L;0l],"
                        + "Entities:[{id:painting,variant:pool,facing:0b,Pos:[0d,0.5d,0.03125d]}]}}}",
                "{Width:3s,Height:1s,Length:1s,Blocks:[B;0b,0b,0b],Data:[B;0b,0b,0b],WEOriginX:50,WEOriginY:4,WEOriginZ:-9,"
                        + "Entities:[{id:Painting,Motive:Pool,Facing:0b,Pos:[52d,4.5d,-8.96875d]}]}"
            })
    void aPaintingHangsInTheSamePlaceInEveryFormat(String snbt) throws IOException {
        Path file = Files.write(folder.resolve("build"), SavedWorld.bytes(SavedWorld.tag(snbt)));
        Translation read = Translation.of(SchematicFiles.read(file), "a", VERSION, new Translation.Keep(false, false));
        assertThat(read.blocks().decor()).containsExactly(POOL);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aPaintingCoversTheSameCellsHoweverItIsTurnedAndMirrored() {
        assertThat(POOL.cells()).containsExactly(new Pos(1, 0, 0), new Pos(2, 0, 0));
        for (int way = 0; way < 8; way++) {
            Transform transform = new Transform(new Pos(-9, 70, 15), way % 4, way >= 4);
            Decor turned = POOL.transformed(transform);
            assertThat(turned.cells())
                    .containsExactlyInAnyOrderElementsOf(
                            POOL.cells().stream().map(transform::apply).toList());
            assertThat(DecorCodec.decode(DecorCodec.encode(turned, VERSION), new Passage(VERSION, VERSION, false)))
                    .contains(turned);
        }
    }

    @Test
    void framesAndStandsTurnWithTheBuild() {
        Transform quarter = new Transform(new Pos(0, 0, 0), 1, false);
        Decor stand = new Decor.Standing(new Pos(1, 0, 0), 0.25, 0, 0, 30, held("armor_stand", "{}"));
        assertThat(TagTrees.of(DecorCodec.encode(stand.transformed(quarter), VERSION)))
                .isEqualTo(SavedWorld.tag(
                        "{id:'minecraft:armor_stand',Pos:[0.5d,0d,1.75d],Motion:[0d,0d,0d],Rotation:[120f,0f]}"));
        Decor frame = new Decor.OnWall(new Pos(1, 0, 0), Side.NORTH, Decor.Size.ONE, held("item_frame", "{}"));
        Compound east = DecorCodec.encode(frame.transformed(quarter), 4786);
        assertThat(east.get("Facing").asInt()).isEqualTo(5);
        assertThat(east.get("block_pos").asInts()).containsExactly(0, 0, 1);
        Decor flat = new Decor.Flat(new Pos(1, 0, 0), true, held("item_frame", "{ItemRotation:7b}"));
        assertThat(flat.transformed(quarter).held()).isEqualTo(held("item_frame", "{ItemRotation:1b}"));
    }

    @Test
    void workThatTheHeapCannotHoldIsRefusedWithOneThatCan() {
        assertThatThrownBy(() -> Heap.require(320L << 20, "A build", 250L << 20))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("-Xmx512m");
        assertThatCode(() -> Heap.require(320L << 20, "A build", 490L << 20)).doesNotThrowAnyException();
    }
}
