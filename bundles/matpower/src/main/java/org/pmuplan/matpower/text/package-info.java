/** Reads the data that a MATLAB file states. Nothing here reaches outside the text. */
@NullMarked
package org.pmuplan.matpower.text;

import org.jspecify.annotations.NullMarked;
