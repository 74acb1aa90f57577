/** Files as people save them: encodings, JSON and TOML with line numbers, and coordinates. */
@NullMarked
package dev.hamlet.text;

import org.jspecify.annotations.NullMarked;
