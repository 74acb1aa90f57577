/** Where a mine goes, and the shape of its workings above and below ground. */
@NullMarked
package dev.hamlet.layout.mine;

import org.jspecify.annotations.NullMarked;
