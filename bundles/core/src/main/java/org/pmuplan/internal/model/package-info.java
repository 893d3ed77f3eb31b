/** A study applied to a grid, in the form that rules and solvers compute on. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.pmuplan.internal.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
