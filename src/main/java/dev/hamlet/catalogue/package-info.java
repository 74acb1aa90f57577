/** Kinds of building, read from files. They name parts, which later packages provide. */
@NullMarked
package dev.hamlet.catalogue;

import org.jspecify.annotations.NullMarked;
