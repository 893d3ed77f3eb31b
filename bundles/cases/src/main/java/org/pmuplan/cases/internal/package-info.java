/** Unpacks, recognises and imports a case. */
@NullMarked
package org.pmuplan.cases.internal;

import org.jspecify.annotations.NullMarked;
