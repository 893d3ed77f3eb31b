/** Small grids, random studies and a brute-force referee. */
@NullMarked
package org.pmuplan.testkit;

import org.jspecify.annotations.NullMarked;
