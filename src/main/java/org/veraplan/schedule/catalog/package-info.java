/** The list of methods, and running one of them under the checker. */
@NullMarked
package org.veraplan.schedule.catalog;

import org.jspecify.annotations.NullMarked;
