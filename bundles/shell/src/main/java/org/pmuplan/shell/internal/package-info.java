/** The Gogo commands. */
@NullMarked
package org.pmuplan.shell.internal;

import org.jspecify.annotations.NullMarked;
