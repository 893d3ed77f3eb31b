/** The way from the Eclipse workbench to the services. What a host may use is in {@code plugin.xml}. */
@NullMarked
package org.pmuplan.workbench.internal;

import org.jspecify.annotations.NullMarked;
