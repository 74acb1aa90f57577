/** Houses that stand wall to wall along a street. */
@NullMarked
package dev.hamlet.building.row;

import org.jspecify.annotations.NullMarked;
