/** The shared parts, for a shell that another method drew. */
@NullMarked
package dev.hamlet.building.finish;

import org.jspecify.annotations.NullMarked;
