/** The sections of the report. */
@NullMarked
package org.pmuplan.report.internal;

import org.jspecify.annotations.NullMarked;
