/** HiGHS behind the MIP backend service. */
@NullMarked
package org.pmuplan.highs.internal;

import org.jspecify.annotations.NullMarked;
