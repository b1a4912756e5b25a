/** The patient's record as immutable values. A null is something that nobody has stated. */
@NullMarked
package org.veraplan.patient;

import org.jspecify.annotations.NullMarked;
