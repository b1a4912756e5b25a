/** The recommended plan, and the safest plans with fewer draws. */
@NullMarked
package org.veraplan.schedule.best;

import org.jspecify.annotations.NullMarked;
