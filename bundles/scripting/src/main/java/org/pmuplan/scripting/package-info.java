/** The iTools command and the Groovy extension. PowSyBl finds both by itself. */
@NullMarked
package org.pmuplan.scripting;

import org.jspecify.annotations.NullMarked;
