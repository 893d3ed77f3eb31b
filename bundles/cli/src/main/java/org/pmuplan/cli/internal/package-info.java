/** The commands, for the process and for the Gogo shell. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.pmuplan.cli.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
