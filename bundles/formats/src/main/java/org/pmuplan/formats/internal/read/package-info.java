/** What the files mean: studies, lists and plans. */
@NullMarked
package org.pmuplan.formats.internal.read;

import org.jspecify.annotations.NullMarked;
