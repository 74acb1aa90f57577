/** The engine: the stages that {@link dev.hamlet.pipeline.Pipeline} lists, and the values that pass between them. */
@NullMarked
package dev.hamlet.pipeline;

import org.jspecify.annotations.NullMarked;
