/** Solves 0/1 programs with ranked objectives. It knows nothing of grids. */
@NullMarked
package org.pmuplan.exact.internal.program;

import org.jspecify.annotations.NullMarked;
