/** A building while it is being drawn, which every shared part works on. */
@NullMarked
package dev.hamlet.building.draft;

import org.jspecify.annotations.NullMarked;
