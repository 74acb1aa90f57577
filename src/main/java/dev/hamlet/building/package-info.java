/** The builder's interface. Each method, and each part that methods share, has a subpackage. */
@NullMarked
package dev.hamlet.building;

import org.jspecify.annotations.NullMarked;
