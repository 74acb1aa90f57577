package dev.hamlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.Saves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HamletTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {".minecraft", "Library/Application Support/minecraft", "Roaming/.minecraft"})
    void aSaveIsFoundByItsNameOnEverySystem(String game) throws IOException {
        Path save = Files.createDirectories(scratch.resolve(game).resolve("saves/New World"));
        Saves saves = new Saves(Map.of("APPDATA", scratch.resolve("Roaming").toString()), scratch.toString());
        assertThat(saves.find("new world")).contains(save);
        assertThatThrownBy(() -> saves.find("New Wrold")).hasMessageContaining("Did you mean 'New World'?");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 30})
    void aCommitThatIsStoppedLeavesTheWorldAsItWas(int step) throws IOException {
        Path world = SavedWorld.write(scratch.resolve("world"), Scene.flat(6), SavedWorld.V1_21_1);
        Files.writeString(world.resolve("session.lock"), "");
        Map<String, String> before = SavedWorld.snapshot(world);
        AtomicInteger steps = new AtomicInteger();
        Hamlet hamlet = Hamlet.of(world).stoppingWhen(() -> steps.incrementAndGet() >= step);
        assertThatThrownBy(() -> hamlet.generate(Request.withSeed(1).set("houses", "3"), new Target.InPlace()))
                .hasMessage("Could not finish: the run was stopped. The world is as it was.");
        assertThat(SavedWorld.snapshot(world)).isEqualTo(before);
    }
}
