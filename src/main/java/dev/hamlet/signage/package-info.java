/** Signs, books and graves: the story, put on the ground. */
@NullMarked
package dev.hamlet.signage;

import org.jspecify.annotations.NullMarked;
