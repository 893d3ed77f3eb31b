/** The exact solver's service, and the searches that it runs. */
@NullMarked
package org.pmuplan.exact.internal;

import org.jspecify.annotations.NullMarked;
