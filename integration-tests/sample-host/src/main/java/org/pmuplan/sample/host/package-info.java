/** A host of the placement service. */
@NullMarked
package org.pmuplan.sample.host;

import org.jspecify.annotations.NullMarked;
