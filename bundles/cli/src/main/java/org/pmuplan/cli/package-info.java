/** The command line as a process: its streams, signals and exit status. */
@NullMarked
package org.pmuplan.cli;

import org.jspecify.annotations.NullMarked;
