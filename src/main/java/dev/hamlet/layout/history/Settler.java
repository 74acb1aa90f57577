package dev.hamlet.layout.history;

import dev.hamlet.plan.Person;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A person while the history is still running. */
final class Settler {
    static final int COMES_OF_AGE = 18;

    final int id;
    final boolean female;
    final int born;
    final List<Settler> parents;

    /** The age at which they die if nothing else befalls them. */
    final int lifespan;

    int family;
    OptionalInt died = OptionalInt.empty();

    @Nullable
    Settler spouse;

    /** Where they live or last lived; nowhere once they have gone away. */
    @Nullable
    Household home;

    Settler(int id, int family, boolean female, int born, List<Settler> parents, int lifespan) {
        this.id = id;
        this.family = family;
        this.female = female;
        this.born = born;
        this.parents = parents;
        this.lifespan = lifespan;
    }

    int age(int year) {
        return year - born;
    }

    boolean isAdult(int year) {
        return age(year) >= COMES_OF_AGE;
    }

    boolean isAlive() {
        return died.isEmpty();
    }

    /** Siblings, cousins, and all who bear the same name. */
    boolean isCloseKinOf(Settler other) {
        return family == other.family || !Collections.disjoint(line(), other.line());
    }

    private List<Settler> line() {
        List<Settler> line = new ArrayList<>(parents);
        parents.forEach(parent -> line.addAll(parent.parents));
        line.add(this);
        return line;
    }

    Person toPerson() {
        List<Integer> parentIds = parents.stream().map(parent -> parent.id).toList();
        OptionalInt spouseId = spouse == null ? OptionalInt.empty() : OptionalInt.of(spouse.id);
        OptionalInt plotId = home == null ? OptionalInt.empty() : OptionalInt.of(home.plot.id());
        return new Person(id, family, female, born, died, parentIds, spouseId, plotId);
    }
}
