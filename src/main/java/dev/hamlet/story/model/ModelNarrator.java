package dev.hamlet.story.model;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Leiden, section 3.4.1, with the building's own facts in the prompt, which the paper lists as missing. */
public final class ModelNarrator {
    private static final String KEY_VARIABLE = "HAMLET_LLM_KEY";

    private final ChatClient client;
    private final NarrationCache cache;
    private final String model;
    private final String instruction;
    private final int tokens;

    /** Throws {@link UsageException} if no endpoint or model is named, or the cache cannot be read. */
    public ModelNarrator(Settings settings, String instruction) {
        this(settings, instruction, Optional.ofNullable(System.getenv(KEY_VARIABLE)));
    }

    ModelNarrator(Settings settings, String instruction, Optional<String> key) {
        this.model = settings.get(Setting.LLM_MODEL);
        if (settings.get(Setting.LLM_URL).isEmpty() || model.isEmpty()) {
            throw new UsageException("--narrator llm needs an endpoint and a model, such as"
                    + " --set llm.url=http://localhost:11434/v1 --set llm.model=llama3.2. A key goes in " + KEY_VARIABLE
                    + ".");
        }
        this.client = new ChatClient(settings, key.map(String::strip).filter(text -> !text.isEmpty()));
        this.cache = NarrationCache.open(settings.get(Setting.LLM_CACHE));
        this.instruction = instruction;
        this.tokens = settings.get(Setting.LLM_TOKENS);
    }

    /** Each narration in the model's words; where the model fails, as it was. One failure ends the asking. */
    public List<String> retell(List<String> narrations, Rng rng, Consumer<String> warn) {
        List<String> retold = new ArrayList<>();
        int seed = rng.nextInt(Integer.MAX_VALUE);
        String failure = "";
        int kept = 0;
        for (String facts : narrations) {
            String question = String.join("\n", model, Integer.toString(seed), instruction, facts);
            // A blank answer holds only for its limit, or else raising llm.tokens would change nothing.
            String withLimit = question + "\n" + tokens;
            if (failure.isEmpty()
                    && cache.find(question).orElse("").isEmpty()
                    && cache.find(withLimit).isEmpty()) {
                try {
                    String said = Sentences.tidied(client.complete(instruction, facts, seed));
                    cache.put(said.isEmpty() ? withLimit : question, said);
                } catch (IOException e) {
                    failure = String.valueOf(e.getMessage());
                }
            }
            String answer = cache.find(question).orElse("");
            kept += answer.isEmpty() ? 1 : 0;
            retold.add(answer.isEmpty() ? facts : answer);
        }
        if (kept > 0) {
            String why = failure.isEmpty()
                    ? "finished no sentence for them; a reasoning model needs far more llm.tokens"
                    : failure;
            warn.accept("The grammar narrates %s of %s buildings, as the model %s."
                    .formatted(kept, narrations.size(), why));
        }
        cache.save(warn);
        return retold;
    }
}
