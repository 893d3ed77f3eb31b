/** The published heuristics, and the search that they share. */
@NullMarked
package org.pmuplan.heuristics.internal;

import org.jspecify.annotations.NullMarked;
