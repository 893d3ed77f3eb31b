/** The numerical proof of a plan: a state estimator with the network's real admittances. */
@NullMarked
package org.pmuplan.verification.internal;

import org.jspecify.annotations.NullMarked;
