/** A run's files, and their editor. */
@NullMarked
package org.pmuplan.workbench.internal.result;

import org.jspecify.annotations.NullMarked;
