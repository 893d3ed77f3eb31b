/** Times the product against baselines. Ratios hold within one run only. */
@NullMarked
package org.pmuplan.benchmark;

import org.jspecify.annotations.NullMarked;
