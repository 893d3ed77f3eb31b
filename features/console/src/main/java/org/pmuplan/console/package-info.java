/** Starts Apache Felix with the bundles. */
@NullMarked
package org.pmuplan.console;

import org.jspecify.annotations.NullMarked;
