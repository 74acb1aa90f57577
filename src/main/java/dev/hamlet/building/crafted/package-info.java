/** The method that draws a building part by part from its massing. */
@NullMarked
package dev.hamlet.building.crafted;

import org.jspecify.annotations.NullMarked;
