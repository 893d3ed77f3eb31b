/** Solves a 0/1 program by merging blocks of columns, each with a short list of the options that could be optimal. */
@NullMarked
package org.pmuplan.exact.internal.merge;

import org.jspecify.annotations.NullMarked;
