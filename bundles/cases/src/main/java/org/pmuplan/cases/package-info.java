/** Network files in and out. */
@Export
@Version("1.0.0")
@NullMarked
package org.pmuplan.cases;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
