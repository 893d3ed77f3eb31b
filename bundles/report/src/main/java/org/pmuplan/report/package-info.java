/** A plan as one self-contained web page. */
@Export
@Version("1.0.0")
@NullMarked
package org.pmuplan.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
