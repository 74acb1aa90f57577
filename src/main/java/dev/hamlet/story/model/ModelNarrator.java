package dev.hamlet.story.model;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.text.Plural;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Leiden, section 3.4.1, with the building's own facts in the prompt, which the paper lists as missing. */
public final class ModelNarrator {
    private static final String KEY_VARIABLE = "HAMLET_LLM_KEY";
    private static final String NO_SENTENCE = "finished no sentence; a reasoning model needs far more llm.tokens";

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

    /** Each narration in the model's words; where the model fails, as it was. Any failure but a refusal ends the asking. */
    public List<String> retell(List<String> narrations, Rng rng, Consumer<String> warn) {
        List<String> retold = new ArrayList<>();
        int seed = rng.nextInt(Integer.MAX_VALUE);
        Optional<String> failure = Optional.empty();
        Map<String, Integer> keptBecause = new LinkedHashMap<>();
        for (String facts : narrations) {
            String question = String.join("\n", model, Integer.toString(seed), instruction, facts);
            // A blank answer holds only for its limit, or else raising llm.tokens would change nothing.
            String withLimit = question + "\n" + tokens;
            // An earlier release may have kept the model's thinking.
            String answer = Thinking.removed(cache.find(question).orElse(""));
            boolean unasked = answer.isEmpty() && cache.find(withLimit).isEmpty();
            String why = failure.filter(any -> unasked).orElse(NO_SENTENCE);
            if (unasked && failure.isEmpty()) {
                try {
                    answer = Sentences.tidied(client.complete(instruction, facts, seed));
                    cache.put(answer.isEmpty() ? withLimit : question, answer);
                } catch (ChatClient.Declined e) {
                    why = String.valueOf(e.getMessage());
                } catch (IOException e) {
                    why = String.valueOf(e.getMessage());
                    failure = Optional.of(why);
                }
            }
            if (answer.isEmpty()) {
                keptBecause.merge(why, 1, Integer::sum);
            }
            retold.add(answer.isEmpty() ? facts : answer);
        }
        keptBecause.forEach((why, kept) -> warn.accept("The grammar narrates %s of %s, as the model %s."
                .formatted(kept, Plural.of(narrations.size(), "building"), why)));
        cache.save(warn);
        return retold;
    }
}
