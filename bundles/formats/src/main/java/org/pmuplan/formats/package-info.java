/** Studies, lists and plans in; JSON, CSV, workbooks, maps and text out. */
@Export
@Version("1.1.0")
@NullMarked
package org.pmuplan.formats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
