/** What all of pmuplan shares. */
@Export
@Version("1.0.0")
@NullMarked
package org.pmuplan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
