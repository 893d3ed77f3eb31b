/** Results and studies as JSON, CSV and text. */
@NullMarked
package org.pmuplan.formats.internal.write;

import org.jspecify.annotations.NullMarked;
