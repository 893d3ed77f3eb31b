/** Devices recorded on the network, so that this year's plan is next year's existing equipment. */
@Export
@Version("1.0.0")
@NullMarked
package org.pmuplan.iidm.extension;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
