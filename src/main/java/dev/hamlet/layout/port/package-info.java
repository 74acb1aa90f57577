/** Finds sheltered water, and lays out a harbour in it: quay, mole, piers, slipway and fleet. */
@NullMarked
package dev.hamlet.layout.port;

import org.jspecify.annotations.NullMarked;
