/** Works a workbench from inside, as a user would, for a test that stands outside. It knows nothing of pmuplan. */
@NullMarked
package org.pmuplan.robot;

import org.jspecify.annotations.NullMarked;
