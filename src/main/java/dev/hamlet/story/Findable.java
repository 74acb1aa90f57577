package dev.hamlet.story;

import java.util.List;
import java.util.Set;

/**
 * What a reader can find on the ground. The chronicle names nothing else.
 *
 * @param people those who walk about or have a headstone
 * @param plots the buildings that have a sign
 * @param streets those that have a sign
 */
public record Findable(Set<Integer> people, Set<Integer> plots, List<Street> streets) {}
