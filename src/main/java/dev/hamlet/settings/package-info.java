/** The table of every key, and the immutable values of one run. */
@NullMarked
package dev.hamlet.settings;

import org.jspecify.annotations.NullMarked;
