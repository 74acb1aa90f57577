/** Walls, their footing, and what is set into them: doors, windows and chimneys. */
@NullMarked
package dev.hamlet.building.wall;

import org.jspecify.annotations.NullMarked;
