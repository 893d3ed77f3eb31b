/** New studies, and markers on the mistakes in them. */
@NullMarked
package org.pmuplan.workbench.internal.study;

import org.jspecify.annotations.NullMarked;
