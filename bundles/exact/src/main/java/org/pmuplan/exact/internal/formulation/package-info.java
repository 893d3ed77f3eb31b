/** Puts a study into a 0/1 program, and finds the rows that a solution still breaks. */
@NullMarked
package org.pmuplan.exact.internal.formulation;

import org.jspecify.annotations.NullMarked;
