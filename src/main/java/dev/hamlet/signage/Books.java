package dev.hamlet.signage;

import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.life.Indoors;
import dev.hamlet.walk.Body;
import dev.hamlet.world.Edit;
import dev.hamlet.world.derive.Supports;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Leaves books where they can be read, and narrations where they are set off. */
final class Books {
    private static final int SLOTS = 27;

    private Books() {}

    /** In a chest where the version has no lecterns. */
    static void display(Edit edit, Pos at, Side facing, BlockData.Book book) {
        edit.set(at, BlockState.of("lectern[has_book=true]").facing(facing));
        if (edit.get(at).name().equals("lectern")) {
            edit.attach(at, book);
        } else {
            edit.set(at, BlockState.of("chest").facing(facing));
            store(edit, at, book);
        }
        Supports.apply(edit, List.of(at));
    }

    /** On a lectern, or in the chest nearest a bed, or else in a barrel let into the floor. */
    static void keep(Edit edit, Indoors house, BlockData.Book book) {
        Pos bed = house.beds().isEmpty() ? house.threshold() : house.beds().get(0);
        Optional<Pos> lectern = house.lecterns().stream()
                .filter(pos -> edit.attached(pos).isEmpty())
                .findFirst();
        if (lectern.isPresent()) {
            display(edit, lectern.get(), edit.get(lectern.get()).facing(), book);
            return;
        }
        house.chests().stream()
                .filter(pos -> !(edit.attached(pos).orElse(null) instanceof BlockData.Carried))
                .filter(pos -> contents(edit, pos).size() < SLOTS)
                .min(Comparator.comparingInt(
                        pos -> pos.column().manhattan(bed.column()) + 3 * Math.abs(pos.y() - bed.y())))
                .or(() -> underFloor(edit, house))
                .ifPresent(pos -> store(edit, pos, book));
    }

    private static Optional<Pos> underFloor(Edit edit, Indoors house) {
        Stream<Pos> bedsides = house.beds().stream()
                .flatMap(head -> Area.around(head.column(), 3).points().map(p -> p.at(head.y())))
                .filter(Body.GUEST.in(edit)::isBare);
        Optional<Pos> floor = Stream.concat(bedsides, Stream.of(house.threshold()))
                .map(Pos::below)
                .filter(pos -> edit.get(pos).isCube() && edit.attached(pos).isEmpty())
                .findFirst();
        floor.ifPresent(pos -> edit.set(pos, BlockState.of("barrel[facing=up]")));
        return floor;
    }

    private static List<BlockData.Stack> contents(Edit edit, Pos chest) {
        return edit.attached(chest).orElse(null) instanceof BlockData.Contents contents ? contents.stacks() : List.of();
    }

    private static void store(Edit edit, Pos chest, BlockData.Book book) {
        List<BlockData.Stack> stacks = new ArrayList<>(contents(edit, chest));
        int slot = IntStream.range(0, SLOTS)
                .filter(free -> stacks.stream().noneMatch(stack -> stack.slot() == free))
                .findFirst()
                .orElseThrow();
        stacks.add(slot, BlockData.Stack.of(slot, book));
        edit.attach(chest, new BlockData.Contents(stacks));
    }

    /** Leiden, section 3.4.2: a pressure plate on a command block, just inside the door. */
    static void narrateOnEntering(Edit edit, Indoors house, String narration) {
        Pos plate = house.threshold();
        if (Body.GUEST.in(edit).canStand(plate)
                && edit.get(plate.below()).isCube()
                && edit.get(plate).kind() != Kind.DOOR
                && !narration.isEmpty()) {
            edit.set(plate.below(), BlockState.of("command_block[facing=down]"));
            edit.attach(plate.below(), new BlockData.Message(narration));
            edit.set(plate, BlockState.of("stone_pressure_plate"));
        }
    }
}
