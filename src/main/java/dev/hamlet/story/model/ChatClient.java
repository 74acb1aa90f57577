package dev.hamlet.story.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hamlet.error.UsageException;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Asks an OpenAI-compatible endpoint for one chat completion. It follows no redirect, so the key goes nowhere else. */
final class ChatClient {
    private static final String PATH = "/chat/completions";
    private static final double TEMPERATURE = 0.95;
    private static final int BAD_REQUEST = 400;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final String FILTERED = "content_filter";
    private static final String STOPPED_BY_FILTER =
            "was stopped by its service's content filter; try another llm.model";
    private static final int LONGEST_COMPLAINT = 200;
    private static final long FIRST_PAUSE_MS = 250;
    private static final long LONGEST_PAUSE_MS = 30_000;

    /** The model will not answer this one question, though it may others. */
    static final class Declined extends IOException {
        private static final long serialVersionUID = 1;

        Declined(String why) {
            super(why);
        }
    }

    private final ObjectMapper json = new ObjectMapper();
    // Local servers often mishandle the offer of an upgrade to HTTP/2.
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Settings settings;
    private final URI endpoint;
    private final Optional<String> key;
    /** OpenAI's reasoning models refuse a temperature and {@code max_tokens}, which is the only limit that Ollama reads. */
    private boolean reasoningFields;

    ChatClient(Settings settings, Optional<String> key) {
        if (key.filter(text -> !text.matches("[!-~]+")).isPresent()) {
            throw new UsageException(
                    "The key in HAMLET_LLM_KEY holds a space or a character that no key has. Copy it again.");
        }
        this.settings = settings;
        this.endpoint = endpoint(settings.get(Setting.LLM_URL));
        this.key = key;
    }

    /** Takes the server's address, its base URL or the whole endpoint. */
    static URI endpoint(String url) {
        try {
            URI given = new URI(url);
            if (String.valueOf(given.getScheme()).matches("(?i)https?")
                    && given.getHost() != null
                    && given.getUserInfo() == null) {
                String path = given.getRawPath().replaceAll("/+$", "");
                String whole = path.endsWith(PATH) ? path : (path.isEmpty() ? "/v1" : path) + PATH;
                return given.resolve(whole + (given.getRawQuery() == null ? "" : "?" + given.getRawQuery()));
            }
        } catch (URISyntaxException e) {
            // The message below serves, and does not repeat an address that may hold a password.
        }
        throw new UsageException(
                "llm.url must be an address such as http://localhost:11434/v1, with no password in it.");
    }

    /** The message of what it throws completes "the model …", and never holds the key. */
    String complete(String instruction, String facts, int seed) throws IOException {
        try {
            for (int retry = 0; ; retry++) {
                HttpResponse<String> response = send(request(instruction, facts, seed));
                int status = response.statusCode();
                if (status / 100 == 2) {
                    return content(response.body());
                }
                if (status == BAD_REQUEST && !reasoningFields && response.body().contains("max_completion_tokens")) {
                    reasoningFields = true;
                    return complete(instruction, facts, seed);
                }
                if (hasCode(response.body(), FILTERED)) {
                    throw new Declined(STOPPED_BY_FILTER);
                }
                if (hasCode(response.body(), "insufficient_quota")) {
                    throw new IOException("has no quota left" + complaint(response.body())
                            + "; add credit to the account of the key in HAMLET_LLM_KEY");
                }
                if ((status != TOO_MANY_REQUESTS && status < 500) || retry == settings.get(Setting.LLM_RETRIES)) {
                    throw new IOException("answered with HTTP status " + status + advice(response));
                }
                Thread.sleep(pause(response, retry));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("was interrupted", e);
        }
    }

    private HttpRequest request(String instruction, String facts, int seed) {
        ObjectNode body = json.createObjectNode()
                .put("model", settings.get(Setting.LLM_MODEL))
                .put(reasoningFields ? "max_completion_tokens" : "max_tokens", settings.get(Setting.LLM_TOKENS))
                .put("seed", seed)
                .put("stream", false);
        if (!reasoningFields) {
            body.put("temperature", TEMPERATURE);
        }
        body.putArray("messages")
                .add(json.createObjectNode().put("role", "system").put("content", instruction))
                .add(json.createObjectNode().put("role", "user").put("content", facts));
        HttpRequest.Builder request = HttpRequest.newBuilder(endpoint)
                .header("Content-Type", "application/json")
                .timeout(Duration.ofSeconds(settings.get(Setting.LLM_TIMEOUT) + 1L))
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()));
        key.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
        return request.build();
    }

    /** A request's own time-out ends with the headers; this one covers the body too. */
    private HttpResponse<String> send(HttpRequest request) throws IOException, InterruptedException {
        int seconds = settings.get(Setting.LLM_TIMEOUT);
        Future<HttpResponse<String>> pending = http.sendAsync(request, HttpResponse.BodyHandlers.ofString());
        try {
            return pending.get(seconds, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            pending.cancel(true);
            throw new IOException("gave no answer in " + seconds + " s; llm.timeout allows more", e);
        } catch (ExecutionException e) {
            throw new IOException(
                    "could not be reached at " + endpoint.getAuthority() + "; check llm.url and that the server runs",
                    e);
        }
    }

    /** A server that refuses a key may quote part of it, so its words are then left out. */
    private String advice(HttpResponse<String> response) {
        return switch (response.statusCode()) {
            case 401, 403 -> "; check the key in HAMLET_LLM_KEY";
            case 400, 404 -> complaint(response.body()) + "; check llm.url and llm.model";
            default -> complaint(response.body());
        };
    }

    private boolean hasCode(String body, String code) {
        JsonNode error = parsed(body).path("error");
        return error.path("code").asText().equals(code)
                || error.path("type").asText().equals(code);
    }

    private String complaint(String body) {
        JsonNode error = parsed(body).path("error");
        return quoted(error.path("message").asText(error.asText("")));
    }

    private String quoted(String said) {
        String words = withoutKey(said).replaceAll("[\\p{Cc}\\s]+", " ").strip();
        return words.isEmpty() ? "" : " (" + words.substring(0, Math.min(words.length(), LONGEST_COMPLAINT)) + ")";
    }

    private JsonNode parsed(String body) {
        try {
            return json.readTree(body);
        } catch (IOException notJson) {
            return json.missingNode();
        }
    }

    private static long pause(HttpResponse<String> response, int retry) {
        Optional<String> seconds =
                response.headers().firstValue("Retry-After").filter(text -> text.matches("\\d{1,6}"));
        return Math.min(
                LONGEST_PAUSE_MS,
                seconds.map(text -> 1000 * Long.parseLong(text)).orElse(FIRST_PAUSE_MS << retry));
    }

    private String content(String body) throws IOException {
        JsonNode choice = parsed(body).at("/choices/0");
        JsonNode message = choice.path("message");
        String ending = choice.path("finish_reason").asText("");
        if (ending.equals(FILTERED)) {
            throw new Declined(STOPPED_BY_FILTER);
        }
        if (!message.isObject()) {
            throw new IOException(
                    "answered with something that is no chat completion" + complaint(body) + "; check llm.url");
        }
        String refusal = message.path("refusal").asText("") + parts(message, "refusal");
        if (!refusal.isBlank() || ending.equals("refusal")) {
            throw new Declined("refused" + quoted(refusal) + "; try another llm.model");
        }
        return withoutKey(message.path("content").asText("") + parts(message, "text"));
    }

    /** Some services give the content as a list of parts, with the thinking in parts of its own type. */
    private static String parts(JsonNode message, String type) {
        StringBuilder text = new StringBuilder();
        for (JsonNode part : message.path("content")) {
            if (part.path("type").asText().equals(type)) {
                text.append(part.path(type).asText(""));
            }
        }
        return text.toString();
    }

    private String withoutKey(String text) {
        // A local server's key may be any short word, which is no secret and may well occur in a story.
        return key.filter(secret -> secret.length() > 8)
                .map(secret -> text.replace(secret, ""))
                .orElse(text);
    }
}
