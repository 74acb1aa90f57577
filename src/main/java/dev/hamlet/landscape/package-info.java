/** The ground between the buildings: earthworks, roads, fields, walls and lamps. */
@NullMarked
package dev.hamlet.landscape;

import org.jspecify.annotations.NullMarked;
