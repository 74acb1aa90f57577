/** The blocks of a mine's workings. */
@NullMarked
package dev.hamlet.landscape.mine;

import org.jspecify.annotations.NullMarked;
