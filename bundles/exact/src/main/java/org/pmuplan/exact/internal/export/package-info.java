/** Writes a program for other solvers. */
@NullMarked
package org.pmuplan.exact.internal.export;

import org.jspecify.annotations.NullMarked;
