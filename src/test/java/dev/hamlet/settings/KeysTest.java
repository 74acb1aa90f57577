package dev.hamlet.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.Choice;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Point;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeysTest {
    private static Settings read(Settings settings, String key, String text) {
        return settings.reading(Keys.named(key), new TypedValue(Keys.spelling(key), text, Path.of("folder")));
    }

    @Test
    void theReleasedListsAreTheTwoHalvesOfTheTable() {
        assertThat(Stream.concat(
                        Choice.all().stream().map(Choice::key),
                        Setting.all().stream().map(Setting::key)))
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(Keys.all().stream().map(Setting::key).toList());
        assertThatThrownBy(() -> Setting.named("area")).isInstanceOf(UsageException.class);
        assertThat(read(read(Settings.DEFAULTS, "name", "Oakford"), "WALL", "yes")
                        .chosen())
                .isEqualTo(Map.of("wall", "true"));
    }

    @Test
    void everyTuningKeyTakesItsOwnDefault() {
        for (Setting<?> setting : Setting.all()) {
            assertThat((Object) Settings.DEFAULTS
                            .with(setting.key(), setting.defaultValue().toString())
                            .get(setting))
                    .isEqualTo(setting.defaultValue());
        }
    }

    @Test
    void aLaterValueReplacesOrFollowsAndLeavesTheEarlierSettingsAlone() {
        Settings first = read(read(Settings.DEFAULTS, "reach", "1,2"), "area", "0,0,99,99");
        Settings second = read(read(first, "reach", "3,4"), "centre", "5,6");
        assertThat(second.get(Setting.REACH)).containsExactly(new Point(1, 2), new Point(3, 4));
        assertThat(second.get(Setting.AREA)).isEmpty();
        assertThat(second.get(Setting.CENTER)).contains(new Point(5, 6));
        assertThat(first.get(Setting.REACH)).hasSize(1);
        assertThat(first.get(Setting.AREA)).isPresent();
    }

    @Test
    void aPathStartsAtTheFolderOfWhatGaveIt() {
        assertThat(read(Settings.DEFAULTS, "story.words", "w.txt").get(Setting.STORY_WORDS))
                .isEqualTo(Path.of("folder", "w.txt").toString());
        assertThat(read(Settings.DEFAULTS, "story.words", " ").get(Setting.STORY_WORDS))
                .isEmpty();
        assertThat(read(Settings.DEFAULTS, "llm.model", "w.txt").get(Setting.LLM_MODEL))
                .isEqualTo("w.txt");
    }

    @Test
    void aPluralIsTakenForItsKeyButNotForATopic() {
        assertThat(Stream.of("Templates", "counts.town_house", "pins.church", "templates.overlap")
                        .map(Keys::spelling))
                .containsExactly("template", "count.town-house", "pin.church", "templates.overlap");
    }

    @Test
    void aMistypedKeyGetsTheNearestWithItsKind() {
        assertThatThrownBy(() -> Keys.named("cuont.meadery")).hasMessageContaining("Did you mean 'count.meadery'?");
    }
}
