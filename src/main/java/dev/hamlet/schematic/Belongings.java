package dev.hamlet.schematic;

import dev.hamlet.anvil.BlockEntityCodec;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.DecorCodec;
import dev.hamlet.anvil.TagTrees;
import dev.hamlet.anvil.carry.HeldTags;
import dev.hamlet.anvil.carry.Passage;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Decor;
import dev.hamlet.geom.Pos;
import java.util.Optional;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Moves what a file's blocks hold, and its decor, into its translated blocks. */
record Belongings(Schematic schematic, BlockGrid blocks, Passage way) {
    void move() {
        schematic.blockEntities().forEach((pos, fields) -> unlessDamaged(() -> moveHeld(pos, fields)));
        schematic.entities().forEach(entity -> unlessDamaged(() -> moveDecor(entity)));
    }

    private void unlessDamaged(Runnable step) {
        try {
            step.run();
        } catch (DamagedDataException e) {
            way.lose("tags that cannot be read");
        }
    }

    private void moveHeld(Pos pos, Compound fields) {
        BlockState state = blocks.get(pos);
        BlockState stored = schematic.blocks().get(pos);
        if (state.name().endsWith("command_block")) {
            blocks.attach(
                    pos,
                    new BlockData.Command(
                            fields.get("Command").asText(), fields.get("auto").asInt() != 0));
            return;
        }
        CompoundBinaryTag tree = TagTrees.of(fields);
        Optional<String> id = BlockEntityCodec.idOf(state, way.to());
        if (id.isPresent()) {
            HeldTags held = way.carry(id.get(), tree);
            if (held.fields().size() > 0) {
                blocks.attach(pos, held);
            }
        } else if (BlockGrid.isBlock(stored)
                && Passage.holdsAnything(
                        BlockEntityCodec.idOf(stored, DataVersion.NEWEST).orElse(""), tree, way.from())) {
            way.lose("what was in " + stored.name());
        }
    }

    private void moveDecor(Compound entity) {
        Optional<Decor> decor = DecorCodec.decode(entity, way);
        if (decor.isPresent() && !blocks.decorate(decor.get())) {
            way.lose(decor.get().held().id() + " outside the build");
        }
    }
}
