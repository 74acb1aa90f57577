/** Carries what a builder put into blocks, items and decor from one version's tags to another's. */
@NullMarked
package dev.hamlet.anvil.carry;

import org.jspecify.annotations.NullMarked;
