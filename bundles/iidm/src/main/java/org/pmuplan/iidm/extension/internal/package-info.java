/** How the recorded devices are written in IIDM files. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.pmuplan.iidm.extension.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
