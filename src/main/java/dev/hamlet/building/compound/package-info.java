/** Large buildings, composed of the halls, ranges, courts and towers that a kind lists. */
@NullMarked
package dev.hamlet.building.compound;

import org.jspecify.annotations.NullMarked;
