/** Where a body gets on foot. */
@NullMarked
package dev.hamlet.walk;

import org.jspecify.annotations.NullMarked;
