/** Draws a castle: its wards, curtain wall, towers and gate, round a compound of hall, chapel and ranges. */
@NullMarked
package dev.hamlet.building.castle;

import org.jspecify.annotations.NullMarked;
