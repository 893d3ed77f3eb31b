/** From the grid as loaded to the grid as the study sees it, and the search for equipment in it. */
@NullMarked
package org.pmuplan.internal.reshape;

import org.jspecify.annotations.NullMarked;
