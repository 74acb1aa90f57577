/** Finds the heights on which a castle could stand. */
@NullMarked
package dev.hamlet.layout.castle;

import org.jspecify.annotations.NullMarked;
