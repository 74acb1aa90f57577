/** What shows from the street, beyond walls and roofs: emblems and yards. */
@NullMarked
package dev.hamlet.building.exterior;

import org.jspecify.annotations.NullMarked;
