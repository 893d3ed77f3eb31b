/** PMU placement on PowSyBl networks: the facade and the service. */
@Export
@Version("1.1.0")
@NullMarked
package org.pmuplan.iidm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
