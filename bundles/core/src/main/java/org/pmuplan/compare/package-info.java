/** Solvers and formulations side by side. */
@Export
@Version("1.0.0")
@NullMarked
package org.pmuplan.compare;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
