/** Roofs, and what stands on the flat ones. */
@NullMarked
package dev.hamlet.building.roof;

import org.jspecify.annotations.NullMarked;
