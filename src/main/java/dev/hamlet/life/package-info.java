/** Villagers and animals. */
@NullMarked
package dev.hamlet.life;

import org.jspecify.annotations.NullMarked;
