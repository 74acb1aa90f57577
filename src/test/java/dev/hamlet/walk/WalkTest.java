package dev.hamlet.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.testworlds.Diorama;
import dev.hamlet.world.Blocks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkTest {
    private static final Pos START = new Pos(0, 0, 0);

    /** A corridor eastward, with things in it as "x,y block" parted by semicolons. */
    private static Diorama corridor(String things) {
        Diorama scene = new Diorama();
        for (String thing : things.split(";", -1)) {
            String[] parts = thing.strip().split("[, ]", 3);
            scene.with(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), 0, parts[2]);
        }
        return scene;
    }

    private static boolean passes(Body body, Blocks blocks, boolean mayJump) {
        return body.in(blocks).from(START, pos -> pos.z() == 0 && pos.x() >= 0 && pos.x() <= 5, mayJump).stream()
                .anyMatch(pos -> pos.x() == 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,2 stone                                                        | true  | true  | true
            2,0 oak_door[half=lower]; 2,1 oak_door[half=upper]; 2,2 stone    | true  | true  | true
            2,0 iron_door[half=lower]; 2,1 iron_door[half=upper]; 2,2 stone  | true  | true  | false
            2,0 oak_fence_gate                                               | true  | true  | false
            2,0 oak_fence_gate[open=true]                                    | true  | true  | true
            2,0 oak_fence                                                    | false | false | false
            1,0 stone; 2,0 oak_fence                                         | false | false | true
            2,0 red_carpet; 2,2 stone                                        | true  | true  | false
            2,0 red_carpet; 3,2 stone                                        | true  | true  | false
            2,0 red_carpet; 2,3 stone                                        | true  | true  | true
            2,0 red_carpet; 2,2 lantern[hanging=true]                        | true  | true  | true
            2,1 oak_trapdoor[half=top]                                       | true  | true  | false
            2,1 oak_trapdoor[open=true,facing=north]                         | true  | false | true
            2,1 oak_trapdoor[open=true,facing=east]                          | false | false | false
            2,0 stone                                                        | true  | true  | true
            2,0 stone; 1,2 stone                                             | false | false | false
            2,0 chest                                                        | true  | false | true
            2,0 oak_stairs[facing=east]; 1,2 oak_slab[type=top]              | true  | true  | false
            1,0 oak_slab; 2,0 stone; 2,1 stone                               | false | false | false
            1,0 ladder; 1,1 ladder; 2,0 stone; 2,1 stone; 3,0 stone          | true  | true  | false
            1,0 vine; 1,1 vine; 2,0 stone; 2,1 stone; 3,0 stone              | true  | false | false
            1,0 stone; 2,1 stone; 3,2 stone                                  | false | false | true
            1,0 stone; 2,1 stone; 3,2 stone; 4,3 stone                       | false | false | false
            2,-1 water; 2,-2 water; 3,-1 water; 3,-2 water                   | true  | false | true
            2,-1 magma_block                                                 | false | false | false
            """)
    void eachBodyGetsPastWhatItCan(String things, boolean player, boolean guest, boolean villager) {
        Diorama scene = corridor(things);
        assertThat(Stream.of(Body.PLAYER, Body.GUEST, Body.VILLAGER).map(body -> passes(body, scene, true)))
                .containsExactly(player, guest, villager);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,0 oak_slab; 3,0 stone; 4,0 oak_stairs[facing=west] | true
            2,0 oak_stairs[facing=west]                          | false
            2,0 stone                                            | false
            """)
    void slabsAndTheFrontOfStairsNeedNoJump(String things, boolean walked) {
        assertThat(passes(Body.PLAYER, corridor(things), false)).isEqualTo(walked);
    }

    @Test
    void aCarpetNeedsRoomOverItselfAndItsNeighbours() {
        Walk villager = Body.VILLAGER.in(corridor("2,2 stone; 5,3 stone"));
        assertThat(IntStream.rangeClosed(0, 5).filter(x -> !villager.hasRoomForCarpet(new Pos(x, 0, 0))))
                .containsExactly(1, 2, 3);
    }

    @Test
    void theGraphKnowsSnagsAndOneWayDrops() {
        Diorama scene = corridor("1,0 red_carpet; 1,2 stone; 4,-1 air; 4,-2 air");
        WalkGraph graph = new WalkGraph(
                Body.VILLAGER.in(scene), List.of(START), pos -> pos.z() == 0 && pos.x() >= 0 && pos.x() <= 4);
        int brink = graph.spotAt(new Pos(3, 0, 0));
        int pit = graph.spotAt(new Pos(4, -2, 0));
        BitSet goal = new BitSet();
        goal.set(brink);

        assertThat(graph.snags()).contains(new WalkGraph.Snag(0, graph.spotAt(new Pos(1, 0, 0))));
        assertThat(graph.distances(0)[brink]).isEqualTo(WalkGraph.NOWHERE);
        assertThat(graph.distances(brink)[pit]).isEqualTo(1);
        assertThat(graph.leadingTo(goal).stream().mapToObj(graph::pos))
                .containsExactlyInAnyOrder(new Pos(2, 0, 0), new Pos(3, 0, 0));
    }

    @Test
    void aRevisedGraphHasTheMovesOfANewOne() {
        List<String> things =
                List.of("air", "stone", "oak_fence", "red_carpet", "oak_slab", "oak_trapdoor[half=top]", "water");
        Area area = Area.sized(0, 0, 9, 9);
        Rng rng = new Rng(3);
        Diorama scene = new Diorama();
        Walk walk = Body.VILLAGER.in(scene);
        WalkGraph revised = new WalkGraph(walk, List.of(START), pos -> area.contains(pos.column()));
        for (int round = 0; round < 150; round++) {
            Pos pos = new Pos(rng.between(2, 8), rng.between(-1, 2), rng.between(0, 8));
            scene.with(pos.x(), pos.y(), pos.z(), rng.pick(things));
            revised.revise(Set.of(pos), List.of());
            WalkGraph fresh = new WalkGraph(walk, List.of(START), place -> area.contains(place.column()));
            for (int spot = 0; spot < fresh.size(); spot++) {
                assertThat(Arrays.stream(revised.next(revised.spotAt(fresh.pos(spot))))
                                .mapToObj(revised::pos)
                                .toList())
                        .isEqualTo(Arrays.stream(fresh.next(spot))
                                .mapToObj(fresh::pos)
                                .toList());
            }
        }
    }

    @Test
    void aModsPlantIsTakenForAStep() {
        Blocks fenced = corridor("2,0 oak_fence");
        BlockState shrub = BlockState.of("mod:shrub").readAs(Kind.PLANT);
        assertThat(passes(Body.VILLAGER, fenced, true)).isFalse();
        assertThat(passes(Body.VILLAGER, (x, y, z) -> x == 1 && y == 0 ? shrub : fenced.get(x, y, z), true))
                .isTrue();
    }
}
