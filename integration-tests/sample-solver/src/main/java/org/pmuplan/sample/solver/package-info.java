/** A solver from outside pmuplan. */
@NullMarked
package org.pmuplan.sample.solver;

import org.jspecify.annotations.NullMarked;
