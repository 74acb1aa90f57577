package dev.hamlet.story;

import dev.hamlet.plan.Person;
import java.util.List;

/**
 * An event or a mark, ready to be told.
 *
 * @param topic the list that tells of it
 */
record Episode(int year, String topic, List<Person> people, Facts facts) {
    /** The first part of its topic, such as "built". */
    String sort() {
        return topic.split("\\.", 2)[0];
    }
}
