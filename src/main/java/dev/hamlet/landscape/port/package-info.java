/** Draws a harbour's works and its ships. */
@NullMarked
package dev.hamlet.landscape.port;

import org.jspecify.annotations.NullMarked;
