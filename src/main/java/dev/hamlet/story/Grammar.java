package dev.hamlet.story;

import dev.hamlet.geom.Rng;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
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
        return fresh.isEmpty() ? sayIf(list, facts, (phrase, text) -> true) : fresh;
    }

    /** Empty, too, if all have been said. */
    String sayOnce(String list, Facts facts) {
        return choose(list, facts, phrase -> !used.contains(phrase), (phrase, text) -> true);
    }

    /** The first that is accepted, as it is written and as it is filled in; empty if none is. */
    String sayIf(String list, Facts facts, BiPredicate<Phrase, String> accepted) {
        return choose(list, facts, phrase -> true, accepted);
    }

    /** The same, and none that this has said already. */
    String sayOnceIf(String list, Facts facts, BiPredicate<Phrase, String> accepted) {
        return choose(list, facts, phrase -> !used.contains(phrase), accepted);
    }

    boolean canSay(String list, Facts facts) {
        return phrases.nearest(list).stream()
                .flatMap(name -> phrases.choices(name).stream())
                .anyMatch(phrase -> canFill(phrase, facts));
    }

    private String choose(String list, Facts facts, Predicate<Phrase> allowed, BiPredicate<Phrase, String> accepted) {
        for (String name : phrases.nearest(list)) {
            List<Phrase> usable = new ArrayList<>(phrases.choices(name));
            usable.removeIf(phrase -> !allowed.test(phrase) || !canFill(phrase, facts));
            while (!usable.isEmpty()) {
                // The more a sentence tells, the likelier it is.
                double[] weights = usable.stream()
                        .mapToDouble(phrase -> 1 + phrase.slots().size())
                        .toArray();
                Phrase phrase = usable.remove(rng.weighted(weights, weights.length));
                String text =
                        phrase.fill(slot -> Blank.named(slot).map(facts::get).orElseGet(() -> say(slot, facts)));
                if (accepted.test(phrase, text)) {
                    used.add(phrase);
                    return text;
                }
            }
        }
        return "";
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
