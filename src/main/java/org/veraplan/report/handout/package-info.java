/** One way out for a plan, whatever the format. */
@NullMarked
package org.veraplan.report.handout;

import org.jspecify.annotations.NullMarked;
