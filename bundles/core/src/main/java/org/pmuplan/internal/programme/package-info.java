/** The steps of a programme, as its solver and its check see them. */
@Export(attribute = "x-internal:=true")
@Version(Internals.VERSION)
@NullMarked
package org.pmuplan.internal.programme;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
import org.pmuplan.internal.runtime.Internals;
