/** Tells the land that mods and painters made from what was built on it. */
@NullMarked
package dev.hamlet.terrain.nature;

import org.jspecify.annotations.NullMarked;
