/** Why a plan is as it is. */
@Export
@Version("1.0.0")
@NullMarked
package org.pmuplan.explain;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
