/** Sparse complex least squares that tells which unknowns the rows determine. */
@NullMarked
package org.pmuplan.verification.internal.algebra;

import org.jspecify.annotations.NullMarked;
