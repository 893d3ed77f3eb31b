/** The translation from IIDM, and the service's implementation. */
@NullMarked
package org.pmuplan.iidm.internal;

import org.jspecify.annotations.NullMarked;
