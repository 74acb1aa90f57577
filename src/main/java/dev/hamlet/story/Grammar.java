package dev.hamlet.story;

import dev.hamlet.geom.Rng;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Makes sentences from a phrasebook, and uses none twice while there is another that is true. */
final class Grammar {
    private final Phrasebook phrases;
    private final Rng rng;
    private final Set<Phrase> used = Collections.newSetFromMap(new IdentityHashMap<>());

    Grammar(Phrasebook phrases, Rng rng) {
        this.phrases = phrases;
        this.rng = rng;
    }

    /** Empty if no sentence of the list, or of those that stand in for it, can be filled. */
    String say(String list, Facts facts) {
        String fresh = sayOnce(list, facts);
        return fresh.isEmpty() ? choose(list, facts, phrase -> true) : fresh;
    }

    /** Empty, too, if all have been said. */
    String sayOnce(String list, Facts facts) {
        return choose(list, facts, phrase -> !used.contains(phrase));
    }

    private String choose(String list, Facts facts, Predicate<Phrase> allowed) {
        for (String name : phrases.nearest(list)) {
            List<Phrase> usable = phrases.choices(name).stream()
                    .filter(phrase -> allowed.test(phrase) && canFill(phrase, facts))
                    .toList();
            if (!usable.isEmpty()) {
                return fill(usable, facts);
            }
        }
        return "";
    }

    /** The more a sentence tells, the likelier it is. */
    private String fill(List<Phrase> choices, Facts facts) {
        double[] weights = new double[choices.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1 + choices.get(i).slots().size();
        }
        Phrase phrase = choices.get(rng.weighted(weights, weights.length));
        used.add(phrase);
        return phrase.fill(name -> Blank.named(name).map(facts::get).orElseGet(() -> say(name, facts)));
    }

    boolean canFill(Phrase phrase, Facts facts) {
        for (Phrase.Slot slot : phrase.slots()) {
            Optional<Blank> blank = Blank.named(slot.name());
            if (blank.isPresent()
                    ? !facts.has(blank.get())
                    : phrases.choices(slot.name()).stream().noneMatch(inner -> canFill(inner, facts))) {
                return false;
            }
        }
        return true;
    }
}
