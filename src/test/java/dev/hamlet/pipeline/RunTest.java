package dev.hamlet.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunTest {
    @Test
    void aStageAddsToACopyOfTheRun() {
        List<Long> heard = new ArrayList<>();
        Run<String> surveyed = Run.start(7, List.of("old"), (task, done, total) -> heard.add(done))
                .then("survey", 25, String::valueOf);
        Run<String> planned =
                surveyed.then("plan", 40, text -> text + "a").warn(List::of).then("plan", 50, text -> text + "b");

        assertThat(planned.value()).isEqualTo("7ab");
        assertThat(planned.warnings()).containsExactly("old", "7a");
        assertThat(planned.millis().keySet()).containsExactly("survey", "plan");
        assertThat(heard).containsExactly(0L, 25L, 40L, 50L);
        assertThat(surveyed.warnings()).containsExactly("old");
        assertThat(surveyed.millis()).containsOnlyKeys("survey");
    }
}
