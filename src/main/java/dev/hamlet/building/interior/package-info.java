/** Stairs, rooms, furniture and light. */
@NullMarked
package dev.hamlet.building.interior;

import org.jspecify.annotations.NullMarked;
