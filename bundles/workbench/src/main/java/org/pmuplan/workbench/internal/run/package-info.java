/** The commands: from a selection, through a dialog and a job, to a saved result. */
@NullMarked
package org.pmuplan.workbench.internal.run;

import org.jspecify.annotations.NullMarked;
