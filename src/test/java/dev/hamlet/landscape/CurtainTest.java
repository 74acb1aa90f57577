package dev.hamlet.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.testworlds.Landscapes;
import dev.hamlet.testworlds.SavedWorld;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurtainTest {
    private static final int CHUNKS = 13;

    @TempDir
    static Path scratch;

    private static Path valley;

    @BeforeAll
    static void saveTheLand() throws IOException {
        valley = SavedWorld.write(scratch, Landscapes.valley(CHUNKS), SavedWorld.V1_21_1);
    }

    @ParameterizedTest
    @CsvSource({"timber, town, 1", "desert, town, 2", "nordic, town, 3", "stilts, village, 4"})
    void theRingIsClosedAndAPlayerWalksAllRoundItAndUpEveryTower(String style, String type, long seed)
            throws IOException {
        try (OpenWorld world = Hamlet.of(valley).open()) {
            Request request = Request.withSeed(seed)
                    .area(Area.sized(0, 0, 16 * CHUNKS, 16 * CHUNKS))
                    .set("type", type)
                    .set("style", style)
                    .set("wall", "true")
                    .set("houses", "26");
            Land land = world.survey(request);
            Works works = land.build(land.plan(request)).works();
            assertThat(WallRing.isClosed(works.plan().wall())).isTrue();

            WalkedWall wall = new WalkedWall(works);
            assertThat(wall.breaches()).as("breaches").isEmpty();
            assertThat(wall.placesNotWalked()).as("not walked").isEmpty();
            assertThat(wall.hasStairsToTheGround()).as("stairs").isTrue();
            assertThat(wall.ladderHeads()).as("towers").hasSizeGreaterThan(5);
            assertThat(wall.towerTopsNotReached()).as("tower tops not reached").isEmpty();
            assertThat(wall.gateColumns()).as("gateways").isNotEmpty();
            assertThat(wall.gatesNotPassed()).as("gates not passed").isEmpty();
        }
    }

    @Test
    void aLineWithAGapIsNoRing() {
        List<Point> ring = new ArrayList<>();
        Point at = new Point(0, 0);
        for (Side side : List.of(Side.EAST, Side.SOUTH, Side.WEST, Side.NORTH)) {
            for (int i = 0; i < 10; i++) {
                ring.add(at);
                at = at.step(side);
            }
        }
        assertThat(WallRing.isClosed(ring)).isTrue();
        ring.remove(5);
        assertThat(WallRing.isClosed(ring)).isFalse();
    }
}
