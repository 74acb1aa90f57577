package dev.hamlet.story.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Settings;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelNarratorTest {
    private static final String KEY = "sk-a-secret-key";
    private static final int STALL = 0;

    private record Answer(int status, String body) {}

    private record Asked(String path, String authorization, JsonNode body) {}

    private final ConcurrentLinkedQueue<Answer> script = new ConcurrentLinkedQueue<>();
    private final List<Asked> asked = new CopyOnWriteArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private HttpServer server;
    private Settings settings;

    @TempDir
    Path scratch;

    @BeforeEach
    void startMock() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            asked.add(new Asked(
                    exchange.getRequestURI().getPath(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    new ObjectMapper().readTree(exchange.getRequestBody())));
            Answer answer = script.remove();
            exchange.getResponseHeaders().add("Retry-After", "0");
            exchange.sendResponseHeaders(answer.status() == STALL ? 200 : answer.status(), 0);
            if (answer.status() != STALL) {
                exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
                exchange.close();
            }
        });
        server.start();
        settings = Settings.DEFAULTS
                .with("llm.url", "http://localhost:" + server.getAddress().getPort())
                .with("llm.model", "tiny")
                .with("llm.cache", scratch.resolve("cache.json").toString());
    }

    @AfterEach
    void stopMock() {
        server.stop(0);
    }

    private static Answer saying(String text) {
        return new Answer(
                200,
                "{\"choices\":[{\"index\":0,\"message\":{\"role\":\"assistant\",\"content\":\"" + text
                        + "\"},\"finish_reason\":\"length\"}]}");
    }

    private List<String> retell(String... facts) {
        return new ModelNarrator(settings, "Narrate.", Optional.of(KEY))
                .retell(List.of(facts), new Rng(1), warnings::add);
    }

    @Test
    void itRetriesTidiesAndThenNeedsNoServer() throws IOException {
        script.addAll(List.of(
                new Answer(429, ""), new Answer(503, ""), saying("Come in, 旅人! It is warm. It is warm. And then")));
        assertThat(retell("An inn.")).containsExactly("Come in, 旅人! It is warm.");
        assertThat(retell("An inn.")).containsExactly("Come in, 旅人! It is warm.");
        assertThat(warnings).isEmpty();
        assertThat(asked).hasSize(3).allSatisfy(request -> {
            assertThat(request.path()).isEqualTo("/v1/chat/completions");
            assertThat(request.authorization()).isEqualTo("Bearer " + KEY);
            assertThat(request.body().fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrder("model", "messages", "temperature", "max_tokens", "seed", "stream");
            assertThat(request.body().at("/messages/1/content").asText()).isEqualTo("An inn.");
        });
        assertThat(Files.readString(scratch.resolve("cache.json"))).doesNotContain(KEY);
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 500, 200, STALL})
    void afterOneFailureTheGrammarStandsAndAWarningSaysSo(int status) {
        settings = settings.with("llm.timeout", status == STALL ? "1" : "60");
        script.addAll(Collections.nCopies(4, new Answer(status, "Wrong key " + KEY)));
        assertThat(retell("An inn.", "A mill.")).containsExactly("An inn.", "A mill.");
        assertThat(asked).hasSizeLessThanOrEqualTo(status == 500 ? 4 : 1);
        assertThat(warnings).singleElement().asString().contains("2 of 2").doesNotContain(KEY);
    }

    @Test
    void aBlankAnswerIsAskedForAgainOnlyWithAnotherLimit() {
        script.addAll(List.of(saying(""), saying("Come in.")));
        assertThat(retell("An inn.")).containsExactly("An inn.");
        assertThat(retell("An inn.")).containsExactly("An inn.");
        assertThat(asked).hasSize(1);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("llm.tokens"));
        settings = settings.with("llm.tokens", "4000");
        assertThat(retell("An inn.")).containsExactly("Come in.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        200 | {"choices":[{"message":{"content":null,"refusal":"I cannot."},"finish_reason":"stop"}]} | refused (I cannot.)
        200 | {"choices":[{"message":{"content":[{"type":"refusal","refusal":"No."}]}}]} | refused (No.)
        200 | {"choices":[{"message":{"content":"Come in. The"},"finish_reason":"content_filter"}]} | content filter
        200 | {"choices":[{"finish_reason":"content_filter"}]} | content filter
        400 | {"error":{"code":"content_filter","message":"Filtered"}} | content filter
        """)
    void aRefusalIsNamedAndNotKept(int status, String body, String cause) {
        script.addAll(List.of(new Answer(status, body), saying("It turns."), saying("Come in.")));
        assertThat(retell("An inn.", "A mill.")).containsExactly("An inn.", "It turns.");
        assertThat(retell("An inn.", "A mill.")).containsExactly("Come in.", "It turns.");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("1 of 2", cause)
                .doesNotContain("llm.tokens");
    }

    @Test
    void aCacheThatIsTooLargeIsRefused() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(scratch.resolve("cache.json").toFile(), "rw")) {
            sparse.setLength(300 << 20);
        }
        assertThatThrownBy(() -> retell("An inn.")).hasMessageContaining("64 MiB, the limit for the narration cache");
    }

    @Test
    void anEmptyAccountIsAskedOnce() {
        script.addAll(Collections.nCopies(
                8, new Answer(429, "{\"error\":{\"type\":\"insufficient_quota\",\"message\":\"Check your plan\"}}")));
        assertThat(retell("An inn.", "A mill.")).containsExactly("An inn.", "A mill.");
        assertThat(asked).hasSize(1);
        assertThat(warnings).singleElement().asString().contains("2 of 2", "no quota left (Check your plan)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[THINK]An inn. So.[/THINK]Come in.",
                "An inn. So.[/THINK] Come in.",
                "<Thinking>An inn.</Thinking><answer>Come in.</answer>",
                "Come in. <reasoning>That will do.</reasoning>",
                "Come in. [THINK]Is that all? No.",
                "◁think▷An inn.◁/think▷Come in.",
                "<seed:think>An inn.</seed:think>Come in.",
                "<|begin_of_thought|>An inn.<|end_of_thought|><|begin_of_solution|>Come in.<|end_of_solution|>",
                "<|channel|>analysis<|message|>An inn.<|end|><|start|>assistant<|channel|>final<|message|>Come in.<|return|>"
            })
    void thinkingAloudIsRemoved(String reply) {
        script.add(saying(reply));
        assertThat(retell("An inn.")).containsExactly("Come in.");
    }

    @Test
    void thinkingIsRemovedFromPartsAndFromTheCache() throws IOException {
        script.add(new Answer(
                200,
                "{\"choices\":[{\"message\":{\"content\":[{\"type\":\"thinking\",\"thinking\":\"Hm.\"},"
                        + "{\"type\":\"text\",\"text\":\"Come in.\"}]}}]}"));
        assertThat(retell("An inn.")).containsExactly("Come in.");
        Path cache = scratch.resolve("cache.json");
        Files.writeString(cache, Files.readString(cache).replace("Come in.", "[THINK]Hm.[/THINK] Sit down."));
        assertThat(retell("An inn.")).containsExactly("Sit down.");
    }

    @Test
    void aServerThatRefusesMaxTokensGetsTheNewerField() {
        script.addAll(List.of(
                new Answer(400, "{\"error\":{\"message\":\"Use 'max_completion_tokens' instead.\"}}"),
                saying("Come in."),
                saying("It turns.")));
        assertThat(retell("An inn.", "A mill.")).containsExactly("Come in.", "It turns.");
        assertThat(asked.subList(1, 3))
                .allSatisfy(request -> assertThat(request.body().fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrder("model", "messages", "max_completion_tokens", "seed", "stream"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"message\":\"no model\\n'tiny' " + KEY + "\"}", "\"no model 'tiny'\""})
    void theWarningQuotesTheServerWithoutTheKey(String error) {
        script.add(new Answer(404, "{\"error\":" + error + "}"));
        retell("An inn.");
        assertThat(warnings).singleElement().asString().contains("404 (no model 'tiny')");
    }

    @Test
    void aCacheOfTheFirstFormatStillAnswers() throws IOException {
        Files.copy(Path.of("src/test/fixtures/narrations-1.json"), scratch.resolve("cache.json"));
        assertThat(retell("An inn.")).containsExactly("Come in. It is warm.");
        assertThat(asked).isEmpty();
    }

    @Test
    void cleanUpKeepsWholeSentencesOfAnyScript() {
        assertThat(Sentences.tidied("<think>Hm. Yes.</think> \"Welcome!\" It costs 1.5 coins.\nSit"))
                .isEqualTo("\"Welcome!\" It costs 1.5 coins.");
        assertThat(Sentences.tidied("ようこそ。ようこそ。ここは")).isEqualTo("ようこそ。");
        assertThat(Sentences.tidied("no end")).isEmpty();
        assertThat(Sentences.tidied("They want an inn.\n</think>\nCome in.")).isEqualTo("Come in.");
        assertThat(Sentences.tidied("<think>They want an inn. So")).isEmpty();
    }

    @Test
    void anAddressMayBeTheServersTheBaseOrTheEndpoint() {
        assertThat(Stream.of("http://host:1", "http://host:1/v1/", "http://host:1/v1/chat/completions")
                        .map(url -> ChatClient.endpoint(url).toString()))
                .containsOnly("http://host:1/v1/chat/completions");
        assertThatThrownBy(() -> ChatClient.endpoint("http://me:secret@host")).hasMessageNotContaining("secret");
    }
}
