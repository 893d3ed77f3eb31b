/** Text, YAML, JSON and CSV as people save them, with the place of each value. */
@NullMarked
package org.pmuplan.formats.internal.syntax;

import org.jspecify.annotations.NullMarked;
