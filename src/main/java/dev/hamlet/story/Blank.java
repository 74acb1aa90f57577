package dev.hamlet.story;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a sentence can ask for in braces. A sentence that asks for something unknown just then is passed over. */
enum Blank {
    VILLAGE,
    LAND,
    YEAR,
    WHEN,
    GAP,
    AUTHOR,
    WHO,
    FIRST,
    FAMILY,
    AGE,
    HE,
    HIM,
    HIS,
    CHILD,
    PARENT,
    SPOUSE,
    DEED,
    OTHER,
    OTHERS,
    COUNT,
    HOUSE,
    KIND,
    WORD,
    STREET,
    DIRECTION,
    NEIGHBOUR,
    NEXT_DOOR,
    HOUSE_NAMES,
    TROUBLE,
    PEOPLE,
    ROOFS,
    GRAVES,
    /** This and the rest stand for no text: they only say when a sentence is true. */
    IF_NEWCOMER,
    IF_FOUNDER,
    IF_SPARED,
    IF_ALONE,
    IF_OLD,
    IF_NEW,
    IF_INHERITED,
    IF_ALIVE,
    IF_FIRST,
    IF_FIRST_YEAR,
    IF_REMEMBERED;

    private static final Map<String, Blank> BY_ID =
            Stream.of(values()).collect(Collectors.toMap(Blank::id, Function.identity()));

    static Optional<Blank> named(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    String id() {
        return Phrase.id(this);
    }
}
