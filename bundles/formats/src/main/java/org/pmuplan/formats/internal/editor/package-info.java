/** What an editor needs to help with a study: its schema, and the lines of its mistakes. */
@Export(attribute = "x-internal:=true")
@Version(Internals.VERSION)
@NullMarked
package org.pmuplan.formats.internal.editor;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
import org.pmuplan.internal.util.Internals;
